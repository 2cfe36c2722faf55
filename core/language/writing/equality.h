#pragma once

#include "core/problem/problem.h"

namespace zigzag {

// Sameness as far as a text can keep it: a double is the same as the decimal that is written for it.

bool isSame(const Constraint& a, const Constraint& b);
bool isSame(const std::vector<Constraint>& a, const std::vector<Constraint>& b);
bool haveSameObjective(const Problem& a, const Problem& b);
bool isSame(const Problem& a, const Problem& b);

} // namespace zigzag
