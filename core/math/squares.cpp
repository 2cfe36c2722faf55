#include "core/math/squares.h"

#include "core/math/expansion.h"

#include <algorithm>

namespace zigzag {
namespace {

/// Each F takes its own copy of the nodes that it shares with others, and this bounds that work.
constexpr std::size_t mostNodeVisits = 200'000'000;

/// The value of each node that has no variable under it.
std::vector<std::optional<Number>> constantNodes(const Expression& f) {
    std::vector<std::optional<Number>> values;
    values.reserve(f.nodes().size());
    const auto valueOf = [&](Expression::NodeId id) { return id < 0 ? std::optional(Number()) : values[id]; };
    for (const Expression::Node& node : f.nodes()) {
        const auto left = valueOf(node.left);
        const auto right = valueOf(node.right);
        if (node.operation == Operation::Variable || !left || !right) {
            values.emplace_back();
        } else {
            values.emplace_back(node.operation == Operation::Constant
                                    ? node.constant
                                    : applyOperation(node.operation, *left, *right));
        }
    }
    return values;
}

} // namespace

std::vector<Square> squaresIn(const Expression& f) {
    const auto constant = constantNodes(f);
    // The weight of a node is the factor with which it enters the whole sum.
    std::vector<Number> weight(constant.size());
    weight.back() = 1;
    std::vector<Expression::NodeId> squares;
    for (auto id = static_cast<Expression::NodeId>(constant.size()) - 1; id >= 0; --id) {
        const auto& [operation, left, right, variable, value] = f.nodes()[id];
        const Number& w = weight[id];
        if (w.isZero() || constant[id]) {
            continue;
        }
        const bool isSquare = operation == Operation::Power
                                  ? constant[right] == Number(2)
                                  : operation == Operation::Multiply && left == right;
        if (isSquare && w.sign() > 0 && w.isFinite()) {
            squares.push_back(id);
        } else if (operation == Operation::Add || operation == Operation::Subtract) {
            weight[left] += w;
            weight[right] += operation == Operation::Add ? w : -w;
        } else if (operation == Operation::Negate) {
            weight[left] -= w;
        } else if (operation == Operation::Multiply && constant[left]) {
            weight[right] += w * *constant[left];
        } else if ((operation == Operation::Multiply || operation == Operation::Divide) && constant[right]) {
            weight[left] += applyOperation(operation, w, *constant[right]);
        } else {
            return {};
        }
    }
    if (squares.size() * constant.size() > mostNodeVisits) {
        return {};
    }
    std::vector<Square> terms;
    terms.reserve(squares.size());
    std::reverse(squares.begin(), squares.end());
    for (const auto id : squares) {
        terms.push_back({weight[id], f.partAt(f.nodes()[id].left)});
    }
    return terms;
}

Expression sumOf(const std::vector<Square>& squares) {
    Expression f;
    Expression::NodeId sum = -1;
    for (const Square& square : squares) {
        const Expression::NodeId base = f.append(square.base);
        Expression::NodeId term = f.add(Operation::Power, base, f.addConstant(2));
        if (square.weight != 1) {
            term = f.add(Operation::Multiply, f.addConstant(square.weight), term);
        }
        sum = sum < 0 ? term : f.add(Operation::Add, sum, term);
    }
    return f;
}

} // namespace zigzag
