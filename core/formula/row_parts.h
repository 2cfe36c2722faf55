#pragma once

#include "core/formula/formula.h"

namespace zigzag {

/// What stands side by side in a formula: the parts of a row, and of the rows within it.
std::vector<const Formula*> partsOf(const Formula& formula);

/// Whether it is an operator, and one of these signs.
bool isOperator(const Formula& formula, std::string_view signs);
/// Whether it is a sign such as = or ≤, which stands between the sides of a statement.
bool isRelation(const Formula& formula);

} // namespace zigzag
