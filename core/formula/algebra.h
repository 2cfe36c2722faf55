#pragma once

#include "core/formula/formula.h"

namespace zigzag::formula {

// These let the code that writes a formula read like it. They add no brackets.
Formula operator+(Formula left, Formula right);
Formula operator-(Formula left, Formula right);
Formula operator-(Formula operand);
/// Side by side.
Formula operator*(Formula left, Formula right);
/// Stacked.
Formula operator/(Formula numerator, Formula denominator);

/// a = b = c, without the sides that are empty. Whoever rounds the numbers turns = into ≈.
Formula equation(std::vector<Formula> sides);
/// The sides, then the number, and then its decimal if it is a fraction.
Formula evaluation(std::vector<Formula> sides, const Number& result);
Formula related(Formula left, std::string_view relation, Formula right);
/// With <, = or >, whichever is true of the two numbers.
Formula compared(Formula left, const Number& leftValue, const Number& rightValue, Formula right);
/// Two statements on one line.
Formula beside(Formula left, Formula right);

Formula indexed(std::string_view letter, Index index);
Formula transposed(Formula operand);
Formula inverse(Formula operand);
Formula normOf(Formula operand);
/// uᵀv.
Formula inner(Formula left, Formula right);
/// f(x).
Formula applied(Formula function, Formula argument);
/// In brackets if it is a bare number, so that it can stand beside another.
Formula factor(Formula operand);
/// `base` + c·v, with a minus sign in place of the plus if c is negative.
Formula plusMultiple(Formula base, const Number& coefficient, Formula vector);

} // namespace zigzag::formula
