#include "core/math/expansion.h"

#include "core/math/polynomial.h"

namespace zigzag {
namespace {

std::optional<Polynomial> scaled(Polynomial& polynomial, const Number& factor, ExpansionBudget& budget) {
    if (!factor.isFinite() || !budget.spend(polynomial.termCount())) {
        return std::nullopt;
    }
    polynomial.scale(factor);
    return std::move(polynomial);
}

std::optional<Polynomial> multiplied(const Polynomial& a, const Polynomial& b, ExpansionBudget& budget) {
    if (a.degree() + b.degree() > 2 || !budget.spend(a.termCount() * b.termCount())) {
        return std::nullopt;
    }
    return a.times(b);
}

std::optional<Polynomial> raised(Polynomial& base, const Number& exponent, ExpansionBudget& budget) {
    if (exponent == 0) {
        return Polynomial(1);
    }
    if (exponent == 1) {
        return std::move(base);
    }
    return exponent == 2 ? multiplied(base, base, budget) : std::nullopt;
}

} // namespace

std::optional<Polynomial> expandNode(const Expression::Node& node, Polynomial& left, Polynomial& right,
                                     ExpansionBudget& budget) {
    switch (node.operation) {
    case Operation::Constant:
        return Polynomial(node.constant);
    case Operation::Variable:
        return Polynomial::variable(node.variable);
    case Operation::Subtract:
        if (!budget.spend(right.termCount())) {
            return std::nullopt;
        }
        right.scale(-1);
        [[fallthrough]];
    case Operation::Add:
        left.add(std::move(right));
        return std::move(left);
    case Operation::Negate:
        return scaled(left, -1, budget);
    case Operation::Multiply:
        return multiplied(left, right, budget);
    default:
        break;
    }
    if (right.degree() > 0) {
        return std::nullopt;
    }
    if (left.degree() == 0) {
        const Number value = applyOperation(node.operation, left.constant(), right.constant());
        return value.isFinite() ? std::optional(Polynomial(value)) : std::nullopt;
    }
    if (node.operation == Operation::Divide) {
        return scaled(left, 1 / right.constant(), budget);
    }
    return node.operation == Operation::Power ? raised(left, right.constant(), budget) : std::nullopt;
}

namespace {

std::optional<Polynomial> expanded(const Expression& expression) {
    ExpansionBudget budget;
    return foldExpression<Polynomial>(expression, [&](const auto& node, Polynomial left, Polynomial right) {
        return expandNode(node, left, right, budget);
    });
}

} // namespace

bool isLinear(const Expression& expression) {
    const auto polynomial = expanded(expression);
    return polynomial && polynomial->degree() <= 1;
}

std::optional<Quadratic> Expression::asQuadratic(Index variableCount) const {
    const auto polynomial = expanded(*this);
    if (!polynomial || !polynomial->isFinite()) {
        return std::nullopt;
    }
    return polynomial->toQuadratic(variableCount);
}

} // namespace zigzag
