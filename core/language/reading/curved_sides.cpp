#include "core/language/reading/curved_sides.h"

#include "core/math/expansion.h"
#include "core/math/polynomial.h"
#include "core/math/spectrum.h"

#include <algorithm>
#include <numeric>

namespace zigzag::reading {
namespace {

/// With more variables than this, a quadratic is not worth its matrix.
constexpr Index fewVariables = 10;

/// Whether the polynomial is known to be nowhere larger than at the origin.
bool peaksAtOrigin(const Polynomial& polynomial, Index variableCount) {
    if (variableCount > fewVariables || !polynomial.isFinite()) {
        return polynomial.degree() == 0;
    }
    const Quadratic q = polynomial.toQuadratic(variableCount);
    return isZero(q.b()) && !signatureOf(q.a()).hasPositive;
}

bool isOutsideDomain(Operation operation, const Polynomial& operand, Index variableCount) {
    const int sign = operand.constant().sign();
    const bool isLogarithm = operation == Operation::Log || operation == Operation::Log10;
    return ((isLogarithm && sign <= 0) || (operation == Operation::Sqrt && sign < 0)) &&
           peaksAtOrigin(operand, variableCount);
}

/// Adds a multiple of the product of up to two variables to the sum so far.
void extendSum(Expression& sum, const Number& coefficient, const std::vector<Index>& variables) {
    if (coefficient.isZero()) {
        return;
    }
    const auto soFar = static_cast<Expression::NodeId>(sum.nodes().size()) - 1;
    const Number size = abs(coefficient);
    Expression::NodeId term = size != 1 || variables.empty() ? sum.addConstant(size) : -1;
    const bool isSquare = variables.size() == 2 && variables[0] == variables[1];
    for (std::size_t i = isSquare ? 1 : 0; i < variables.size(); ++i) {
        Expression::NodeId factor = sum.addVariable(variables[i]);
        factor = isSquare ? sum.add(Operation::Power, factor, sum.addConstant(2)) : factor;
        term = term < 0 ? factor : sum.add(Operation::Multiply, term, factor);
    }
    if (soFar >= 0) {
        sum.add(coefficient.sign() < 0 ? Operation::Subtract : Operation::Add, soFar, term);
    } else if (coefficient.sign() < 0) {
        sum.add(Operation::Negate, term);
    }
}

} // namespace

Expression withProductsCollected(Expression side, const Variables& variables) {
    const bool hasPower = std::any_of(side.nodes().begin(), side.nodes().end(),
                                      [](const auto& node) { return node.operation == Operation::Power; });
    const auto q =
        hasPower || variables.count() > fewVariables ? std::nullopt : side.asQuadratic(variables.count());
    if (!q || q->isLinear()) {
        return side;
    }
    std::vector<Index> order(variables.count());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](Index a, Index b) {
        return comesBefore(variables.all()[a].name, variables.all()[b].name);
    });
    Expression sum;
    for (auto i = order.begin(); i != order.end(); ++i) {
        for (auto j = i; j != order.end(); ++j) {
            extendSum(sum, q->a()(*i, *j) / (i == j ? 2 : 1), {*i, *j});
        }
    }
    for (const Index i : order) {
        extendSum(sum, -q->b()[i], {i});
    }
    extendSum(sum, q->c(), {});
    return sum;
}

void refuseIfNowhereDefined(const Expression& formula, Index variableCount, Text where) {
    using Expanded = std::optional<Polynomial>;
    ExpansionBudget budget;
    const auto expand = [&](const Expression::Node& node, Expanded left, Expanded right) {
        if (node.operation == Operation::Divide && right && right->termCount() == 0) {
            refuse(InputFault::DivisionByZero, where);
        }
        if (left && isOutsideDomain(node.operation, *left, variableCount)) {
            refuse(InputFault::UndefinedConstant, where);
        }
        Expanded result;
        if ((left || node.left < 0) && (right || node.right < 0)) {
            Polynomial first = std::move(left).value_or(Polynomial());
            Polynomial second = std::move(right).value_or(Polynomial());
            result = expandNode(node, first, second, budget);
        }
        // A sum is left to whatever uses it, so that a long one takes linear time.
        const bool isSum = node.operation == Operation::Add || node.operation == Operation::Subtract;
        if (result && !isSum && !result->isFinite()) {
            refuse(InputFault::NumberTooLarge, where);
        }
        return std::optional<Expanded>(std::in_place, std::move(result));
    };
    foldExpression<Expanded>(formula, expand);
}

} // namespace zigzag::reading
