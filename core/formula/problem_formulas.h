#pragma once

#include "core/formula/formula.h"
#include "core/problem/standard_form.h"

namespace zigzag::formula {

// The parts of a problem as a book would print them. Of more than `limit` terms or lines, the first ones and
// the last are shown, with dots between.

using Names = std::vector<std::string>;

/// 3x₁ − 2x₂.
Formula linearSum(const Vector& coefficients, const Names& names, Index limit);
/// ½xᵀAx − bᵀx + c, multiplied out.
Formula polynomial(const Quadratic& f, const Names& names, Index limit);
/// With just the brackets that it needs.
Formula expression(const Expression& f, const Names& names, Index limit);
/// "f = …": multiplied out if f is quadratic, else as it was typed.
Formula objective(const Problem& problem, Index limit);

std::string_view relationSign(Relation relation);
Formula constraint(const Constraint& constraint, const Names& names, Index limit);
/// Ax = b, one equation a line.
std::vector<Formula> equations(const Matrix& a, const Vector& b, const Names& names, Index limit);
/// Those of a system, whether or not it is linear.
std::vector<Formula> equations(const Problem& system, Index limit);
/// With their slacks: x² + y² + s₁ = 2.
std::vector<Formula> equations(const StandardForm& form, Index limit);
Formula equation(const Equation& equation, const Names& names, Index limit);
/// "x₁, …, x₄ ≥ 0"; empty if every variable is free.
Formula signConditions(const std::vector<bool>& nonNegative, const Names& names, Index limit);
/// The equations, and then the sign conditions.
std::vector<Formula> standardFormLines(const StandardForm& form, Index limit);

} // namespace zigzag::formula
