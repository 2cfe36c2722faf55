#pragma once

#include "core/region/flat_projection.h"

namespace zigzag {

/// The point within the walls that is nearest to x. Among flat walls it is exact while the fractions last.
/// Among curved ones it is nearest locally; given f, it is one where f is defined if there is any, and of
/// equally near points the one with the lowest f.
std::variant<Vector, Conflict> nearestPoint(const std::vector<Wall>& walls, const Vector& x,
                                            const Cancelled& cancelled, const Objective* f = nullptr);

} // namespace zigzag
