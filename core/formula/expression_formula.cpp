#include "core/formula/problem_formulas.h"

#include <algorithm>

namespace zigzag::formula {
namespace {

using NodeId = Expression::NodeId;

/// How tightly a piece holds together. Where a tighter one is wanted, it gets brackets.
enum class Binding { Sum, Signed, Product, Power, Atom };

struct Piece {
    Formula formula;
    Binding binding = Binding::Atom;
};

/// Written straight after another factor, it would read as more digits or as a mixed number.
bool startsWithNumber(const Formula& formula) {
    using enum Formula::Kind;
    if (formula.kind == Row || formula.kind == Scripts) {
        return !formula.children.empty() && startsWithNumber(formula.children[0]);
    }
    return formula.kind == Value || formula.kind == Fraction;
}

/// 88.6 is hard to recognise as 443/5, but ½ and ¾ are plain.
Number asWrittenByHand(const Number& number) {
    return (number * 10'000).isInteger() && !(number * 4).isInteger() ? number.inexact() : number;
}

/// The depth and the number of nodes shown are both bounded, so a formula of any size gives a small tree.
class ExpressionWriter {
public:
    ExpressionWriter(const Expression& f, const Names& names, Index limit)
        : nodes_(f.nodes()), names_(names), limit_(limit), budget_(12 * limit) {}

    Formula write(NodeId id, Binding wanted, int depth) {
        Piece result = depth > maxDepth || budget_-- <= 0 ? Piece{upright("⋯")} : piece(id, depth + 1);
        return result.binding < wanted ? fenced(std::move(result.formula)) : std::move(result.formula);
    }

private:
    static constexpr int maxDepth = 12;

    struct Link {
        NodeId operand;
        Operation joinedBy;
    };

    Piece piece(NodeId id, int depth) {
        const Expression::Node& node = nodes_[id];
        const auto call = [&](std::string_view name) {
            return Piece{row({upright(name), fenced(write(node.left, Binding::Sum, depth))}), Binding::Power};
        };
        switch (node.operation) {
        case Operation::Constant:
            return {value(asWrittenByHand(node.constant)),
                    node.constant.sign() < 0 ? Binding::Signed : Binding::Atom};
        case Operation::Variable:
            return {variable(names_[node.variable])};
        case Operation::Pi:
            return {symbol("π")};
        case Operation::Add:
        case Operation::Subtract:
            return {sum(id, depth), Binding::Sum};
        case Operation::Multiply:
            return product(id, depth);
        case Operation::Divide:
            return quotient(node, depth);
        case Operation::Power: {
            Formula base = write(node.left, Binding::Atom, depth);
            return {sup(std::move(base), write(node.right, Binding::Sum, depth)), Binding::Power};
        }
        case Operation::Negate:
            return {row({op("−"), write(node.left, Binding::Product, depth)}), Binding::Signed};
        case Operation::Sqrt:
            return {root(write(node.left, Binding::Sum, depth)), Binding::Power};
        case Operation::Sin:
            return call("sin");
        case Operation::Cos:
            return call("cos");
        case Operation::Tan:
            return call("tan");
        case Operation::Exp:
            return call("exp");
        case Operation::Log:
            return call("ln");
        case Operation::Sinh:
            return call("sinh");
        case Operation::Cosh:
            return call("cosh");
        case Operation::Tanh:
            return call("tanh");
        case Operation::Asin:
            return call("arcsin");
        case Operation::Acos:
            return call("arccos");
        case Operation::Atan:
            return call("arctan");
        case Operation::Sign:
            return call("sgn");
        case Operation::Log10:
            return {row({sub(upright("log"), numeral(10)), fenced(write(node.left, Binding::Sum, depth))}),
                    Binding::Power};
        case Operation::Abs:
            return {fenced(write(node.left, Binding::Sum, depth), Formula::Fence::Bars)};
        }
        return {};
    }

    /// The operands of a run of `first` and `second` operations, from left to right, without recursion.
    std::vector<Link> chain(NodeId id, Operation first, Operation second) const {
        std::vector<Link> links;
        for (; nodes_[id].operation == first || nodes_[id].operation == second; id = nodes_[id].left) {
            links.push_back({nodes_[id].right, nodes_[id].operation});
        }
        links.push_back({id, first});
        std::reverse(links.begin(), links.end());
        return links;
    }

    Formula sum(NodeId id, int depth) {
        const std::vector<Link> terms = chain(id, Operation::Add, Operation::Subtract);
        std::vector<Formula> parts;
        for (const Index i : elidedIndices(std::ssize(terms), limit_)) {
            if (i != 0) {
                parts.push_back(op(i != omitted && terms[i].joinedBy == Operation::Subtract ? "−" : "+"));
            }
            const bool exhausted = budget_ <= 0;
            parts.push_back(i == omitted
                                ? upright("⋯")
                                : write(terms[i].operand, i == 0 ? Binding::Sum : Binding::Product, depth));
            if (exhausted) {
                break;
            }
        }
        return row(std::move(parts));
    }

    Piece product(NodeId id, int depth) {
        const std::vector<Link> factors = chain(id, Operation::Multiply, Operation::Multiply);
        std::vector<Formula> parts;
        for (const Index i : elidedIndices(std::ssize(factors), limit_)) {
            const bool exhausted = budget_ <= 0;
            Formula factor =
                i == omitted ? upright("⋯")
                             : write(factors[i].operand, i == 0 ? Binding::Signed : Binding::Product, depth);
            if (i != 0 && startsWithNumber(factor)) {
                parts.push_back(op("·"));
            }
            parts.push_back(std::move(factor));
            if (exhausted) {
                break;
            }
        }
        const Expression::Node& first = nodes_[factors[0].operand];
        const bool hasSign = first.operation == Operation::Negate ||
                             (first.operation == Operation::Constant && first.constant.sign() < 0);
        return {row(std::move(parts)), hasSign ? Binding::Signed : Binding::Product};
    }

    Piece quotient(const Expression::Node& node, int depth) {
        const auto isCount = [&](NodeId id) {
            const Expression::Node& part = nodes_[id];
            return part.operation == Operation::Constant && part.constant.isInteger() &&
                   part.constant.sign() > 0;
        };
        if (isCount(node.left) && isCount(node.right)) {
            return {value(nodes_[node.left].constant / nodes_[node.right].constant)};
        }
        Formula numerator = write(node.left, Binding::Sum, depth);
        return {fraction(std::move(numerator), write(node.right, Binding::Sum, depth)), Binding::Power};
    }

    const std::vector<Expression::Node>& nodes_;
    const Names& names_;
    Index limit_;
    Index budget_; ///< How many more nodes may be shown.
};

} // namespace

Formula expression(const Expression& f, const Names& names, Index limit) {
    if (f.nodes().empty()) {
        return {};
    }
    return ExpressionWriter(f, names, limit)
        .write(static_cast<NodeId>(f.nodes().size()) - 1, Binding::Sum, 0);
}

} // namespace zigzag::formula
