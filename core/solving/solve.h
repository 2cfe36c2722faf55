#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// Diagnoses the problem, runs each of its methods, and finds x*.
Solution solve(Problem problem);
/// Nothing if it was cancelled.
std::optional<Solution> solve(Problem problem, const Cancelled& cancelled);

} // namespace zigzag
