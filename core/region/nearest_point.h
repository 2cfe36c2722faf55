#pragma once

#include "core/region/walls.h"
#include "core/run/solution.h"

#include <variant>

namespace zigzag {

/// Constraints that cannot hold together. Flat ones can without any one of them.
struct Conflict {
    std::vector<ConstraintId> walls;
    bool isProved = true; ///< Otherwise a search has merely found no point.
};

/// The point within the walls that is nearest to x. Among flat walls it is exact while the fractions last;
/// among curved ones it is nearest locally.
std::variant<Vector, Conflict> nearestPoint(const std::vector<Wall>& walls, const Vector& x,
                                            const Cancelled& cancelled);

struct NearestPoint {
    Vector x;
    Vector multipliers; ///< One for each wall: the way from x to the point given is Σ multiplier · normal.
};

std::variant<NearestPoint, Conflict> projectOnFlatWalls(const std::vector<Wall>& walls, const Vector& x,
                                                        const Cancelled& cancelled);

} // namespace zigzag
