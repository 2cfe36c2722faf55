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

struct NearestPoint {
    Vector x;
    Vector multipliers; ///< One for each wall: the way from x to the point given is Σ multiplier · normal.
};

/// The point within flat walls that is nearest to x, exact while the fractions last.
std::variant<NearestPoint, Conflict> projectOnFlatWalls(const std::vector<Wall>& walls, const Vector& x,
                                                        const Cancelled& cancelled);

} // namespace zigzag
