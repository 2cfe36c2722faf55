#pragma once

#include "core/problem/problem.h"

#include <vector>

namespace zigzag {

/// The variables that occur in a formula or a constraint, in ascending order.
std::vector<Index> variablesIn(const Expression& formula);
std::vector<Index> variablesIn(const Constraint& constraint);

} // namespace zigzag
