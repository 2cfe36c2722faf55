#pragma once

#include "core/language/formulas/variables.h"
#include "core/math/expression.h"

namespace zigzag::reading {

/// 2x₁² + x₂² for the (2x₁)x₁ + x₂x₂ that xᵀAx leaves. Anything but a small quadratic without powers stays.
Expression withProductsCollected(Expression side, const Variables& variables);

/// Refuses a formula that has no value at any point, where multiplying it out shows that: x/(y − y) or
/// √(−1 − x²).
void refuseIfNowhereDefined(const Expression& formula, Index variableCount, Text where);

} // namespace zigzag::reading
