#include "core/symbolic/tidy.h"

#include <algorithm>
#include <map>

namespace zigzag::symbolic {
namespace {

using NodeId = Expression::NodeId;

/// Writes sums as one would by hand: numbers, then variables, brackets and functions, over one denominator.
class SumWriter {
public:
    explicit SumWriter(const Algebra& algebra) : algebra_(algebra) {}

    Expression write(const Sum& whole) && {
        sum(whole);
        return std::move(expression_);
    }

private:
    NodeId sum(const Sum& terms) {
        constexpr std::size_t mostNodes = 2000;
        if (expression_.nodes().size() > mostNodes) {
            throw TooLong();
        }
        std::optional<NodeId> result;
        for (const Term& term : terms) {
            const NodeId size = unsignedTerm(term);
            const bool negative = term.coefficient.sign() < 0;
            if (result) {
                result = expression_.add(negative ? Operation::Subtract : Operation::Add, *result, size);
            } else {
                result = negative ? expression_.add(Operation::Negate, size) : size;
            }
        }
        return result ? *result : expression_.addConstant(0);
    }

    std::pair<int, Index> rankOf(const Factor& factor) const {
        const Atom& atom = algebra_.atom(factor.atom);
        if (atom.operation == Operation::Pi ||
            (atom.operation != Operation::Variable && atom.operation != Operation::Power &&
             constantOf(atom.inside))) {
            return {0, 0};
        }
        return {atom.operation == Operation::Variable ? 1 : atom.isBracket() ? 2 : 3, atom.variable};
    }

    NodeId unsignedTerm(Term term) {
        std::stable_sort(term.factors.begin(), term.factors.end(),
                         [this](const Factor& a, const Factor& b) { return rankOf(a) < rankOf(b); });
        const auto split =
            std::stable_partition(term.factors.begin(), term.factors.end(),
                                  [](const Factor& factor) { return factor.power.sign() > 0; });
        const Number size = abs(term.coefficient);
        if (split == term.factors.end()) {
            return product(size, term.factors);
        }
        const Number divisor = Number::fromDecimal(size.denominator()).value_or(1);
        const NodeId above = product(size * divisor, {term.factors.begin(), split});
        return expression_.add(Operation::Divide, above, product(divisor, {split, term.factors.end()}));
    }

    NodeId product(const Number& number, const std::vector<Factor>& factors) {
        std::optional<NodeId> result;
        if (number != 1 || factors.empty()) {
            result = expression_.addConstant(number);
        }
        for (const Factor& factor : factors) {
            const NodeId next = power(algebra_.atom(factor.atom), abs(factor.power));
            result = result ? expression_.add(Operation::Multiply, *result, next) : next;
        }
        return *result;
    }

    NodeId power(const Atom& atom, const Number& exponent) {
        const NodeId base = whole(atom);
        if (exponent == 1) {
            return base;
        }
        return 2 * exponent == 1 ? expression_.add(Operation::Sqrt, base)
                                 : expression_.add(Operation::Power, base, expression_.addConstant(exponent));
    }

    NodeId whole(const Atom& atom) {
        if (atom.operation == Operation::Variable) {
            return expression_.addVariable(atom.variable);
        }
        const NodeId inside = atom.operation == Operation::Pi ? -1 : sum(atom.inside);
        const NodeId exponent = atom.operation == Operation::Power ? sum(atom.exponent) : -1;
        return atom.isBracket() ? inside : expression_.add(atom.operation, inside, exponent);
    }

    const Algebra& algebra_;
    Expression expression_;
};

/// Without brackets to small whole powers, and with the terms of highest degree first.
Sum multipliedOut(Algebra& algebra, const Sum& sum) {
    constexpr int highestPower = 3;
    Sum result;
    for (const Term& term : sum) {
        Sum product = constantSum(term.coefficient);
        for (const Factor& factor : term.factors) {
            const bool opens = algebra.atom(factor.atom).isBracket() && factor.power.isInteger() &&
                               factor.power > 0 && factor.power <= highestPower;
            const Sum part =
                opens ? multipliedOut(algebra, algebra.atom(factor.atom).inside) : Sum{{1, {factor}}};
            for (int i = 0; i < (opens ? factor.power : 1); ++i) {
                product = algebra.multiplyOut(product, part);
            }
        }
        result = algebra.add(std::move(result), product);
    }
    const auto degreeOf = [](const Term& term) {
        double degree = 0;
        for (const Factor& factor : term.factors) {
            degree += std::abs(factor.power.toDouble());
        }
        return degree;
    };
    std::stable_sort(result.begin(), result.end(),
                     [&](const Term& a, const Term& b) { return degreeOf(a) > degreeOf(b); });
    return result;
}

/// Takes out the lowest power of each function and bracket, which for a denominator is the highest.
Sum factored(Algebra& algebra, const Sum& sum) {
    std::map<int, Number> lowest;
    for (const Term& term : sum) {
        for (const Factor& factor : term.factors) {
            lowest.emplace(factor.atom, factor.power);
        }
    }
    Term common{1};
    Term inverse{1};
    for (auto& [atom, power] : lowest) {
        for (const Term& term : sum) {
            const auto own =
                std::find_if(term.factors.begin(), term.factors.end(),
                             [index = atom](const Factor& factor) { return factor.atom == index; });
            power = std::min(power, own == term.factors.end() ? Number() : own->power);
        }
        if (!power.isZero() && algebra.atom(atom).operation != Operation::Variable) {
            common.factors.push_back({atom, power});
            inverse.factors.push_back({atom, -power});
        }
    }
    return algebra.multiply(multipliedOut(algebra, algebra.multiplyOut(sum, {inverse})), {common});
}

} // namespace

Expression tidyExpression(Algebra& algebra, const Sum& sum, std::size_t mostNodes) {
    Expression best = SumWriter(algebra).write(sum);
    for (const auto rewritten : {multipliedOut, factored}) {
        // A try that grows too long must not use up the work that the other formulas may take.
        Algebra trial = algebra;
        try {
            const Sum other = rewritten(trial, sum);
            if (Expression written = SumWriter(trial).write(other);
                written.nodes().size() < best.nodes().size()) {
                best = std::move(written);
            }
        } catch (const TooLong&) {
            continue;
        }
    }
    if (best.nodes().size() > mostNodes) {
        throw TooLong();
    }
    return best;
}

} // namespace zigzag::symbolic
