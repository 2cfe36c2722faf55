#include "core/formula/algebra.h"

namespace zigzag::formula {
namespace {

/// Moves the parts in, which an initialiser list would copy.
template <typename... Parts>
Formula rowOf(Parts... parts) {
    Formula result;
    result.children.reserve(sizeof...(parts));
    (result.children.push_back(std::move(parts)), ...);
    return result;
}

} // namespace

Formula operator+(Formula left, Formula right) {
    return rowOf(std::move(left), op("+"), std::move(right));
}

Formula operator-(Formula left, Formula right) {
    return rowOf(std::move(left), op("−"), std::move(right));
}

Formula operator-(Formula operand) {
    return rowOf(op("−"), std::move(operand));
}

Formula operator*(Formula left, Formula right) {
    return rowOf(std::move(left), std::move(right));
}

Formula operator/(Formula numerator, Formula denominator) {
    return fraction(std::move(numerator), std::move(denominator));
}

Formula equation(std::vector<Formula> sides) {
    Formula result;
    for (Formula& side : sides) {
        if (side.isEmpty()) {
            continue;
        }
        if (!result.isEmpty()) {
            result.children.push_back(op("="));
        }
        result.children.push_back(std::move(side));
    }
    return result;
}

Formula evaluation(std::vector<Formula> sides, const Number& result) {
    sides.push_back(value(result));
    if (result.isExact() && !result.isInteger()) {
        sides.push_back(value(result.inexact()));
    }
    return equation(std::move(sides));
}

Formula related(Formula left, std::string_view relation, Formula right) {
    return rowOf(std::move(left), op(relation), std::move(right));
}

Formula compared(Formula left, const Number& leftValue, const Number& rightValue, Formula right) {
    const std::string_view relation = leftValue < rightValue ? "<" : leftValue > rightValue ? ">" : "=";
    return related(std::move(left), relation, std::move(right));
}

Formula beside(Formula left, Formula right) {
    return rowOf(std::move(left), gap(), std::move(right));
}

Formula indexed(std::string_view letter, Index index) {
    return sub(symbol(letter), numeral(index));
}

Formula transposed(Formula operand) {
    return sup(std::move(operand), upright("T"));
}

Formula inverse(Formula operand) {
    return sup(std::move(operand), upright("−1"));
}

Formula normOf(Formula operand) {
    return fenced(std::move(operand), Formula::Fence::DoubleBars);
}

Formula inner(Formula left, Formula right) {
    return transposed(std::move(left)) * std::move(right);
}

Formula applied(Formula function, Formula argument) {
    return std::move(function) * fenced(std::move(argument));
}

Formula factor(Formula operand) {
    return operand.kind == Formula::Kind::Value ? fenced(std::move(operand)) : std::move(operand);
}

Formula plusMultiple(Formula base, const Number& coefficient, Formula vector) {
    return rowOf(std::move(base), op(coefficient.sign() < 0 ? "−" : "+"), value(abs(coefficient)),
                 factor(std::move(vector)));
}

} // namespace zigzag::formula
