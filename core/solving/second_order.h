#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// The kind of the point at which a run has come to rest.
PointTest testEnd(const Solution& solution, const Run& run);
/// The kind of the stationary point of a quadratic without constraints, or of the solution of its system.
PointTest testCentre(const Solution& solution);

} // namespace zigzag
