#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// The kind of the point at which a run has come to rest.
PointTest testEnd(const Solution& solution, const Run& run);
/// The kind of the stationary point of a quadratic without constraints, or of the solution of its system.
PointTest testCentre(const Solution& solution);

/// Whether a residual rule has stopped the run where f is merely flat: H is invertible there, and Newton's
/// step is longer than 0.01·max(1, ‖x‖). After a search without derivatives it must also lead to a better f.
bool stoppedWhereFlat(const Solution& solution, const Run& run);

} // namespace zigzag
