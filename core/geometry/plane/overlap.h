#pragma once

#include "core/geometry/plane/box.h"

namespace zigzag {

/// The ground that both shapes cover, where a shape is what its rings enclose by the even–odd rule. It comes
/// as anticlockwise polygons, which touch along level lines only. Gaps of `tolerance` count as none.
std::vector<Polyline> overlapOf(const std::vector<Polyline>& first, const std::vector<Polyline>& second,
                                double tolerance);

} // namespace zigzag
