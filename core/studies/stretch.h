#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// Whether the level sets are ellipses or ellipsoids of two or three variables, which a stretch makes round.
bool canStretch(const Solution& solution);

/// The solution in the coordinates x′ = x* + M(x − x*), with M = A^(amount/2) scaled to keep volumes. At
/// amount 1 the level sets are circles, and A-conjugate directions are perpendicular. The steps are the same
/// steps, seen differently; the result is for drawing only.
Solution stretched(const std::shared_ptr<const Solution>& solution, double amount);

} // namespace zigzag
