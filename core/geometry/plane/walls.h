#pragma once

#include "core/geometry/plane/clipping.h"
#include "core/geometry/plane/plane.h"

#include <optional>

namespace zigzag {

struct Problem;
struct StandardForm;

/// A constraint as a shape: normal · x ≤ offset, or = for an equality. The normal has length 1.
struct WallShape {
    Eigen::VectorXd normal;
    double offset = 0;
    std::optional<Eigen::Index>
        variable; ///< Of the standard form: the one that is zero here. An equality has none.
    std::optional<Eigen::Index> constraint; ///< Into Problem::constraints. A sign condition has none.

    bool isEquality() const { return !variable; }
};

/// The constraints in the order typed, then the sign conditions.
std::vector<WallShape> wallShapes(const Problem& problem, const StandardForm& form);

/// A wall where it cuts a plane.
struct WallTrace {
    std::size_t wall = 0;
    Point2 outward;              ///< Of length 1.
    Segment line;                ///< All of it within the box.
    std::optional<Segment> edge; ///< The part that borders the feasible region.
};

struct RegionSection {
    Polyline polygon; ///< Empty, or as thin as a segment or a point, where the region has no area in the box.
    std::vector<WallTrace> traces;
};

/// The feasible region on the plane, cut off at the box.
RegionSection sectionOf(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box);

/// The points of the plane within the box that frame the constraints: the corners of the region or, where it
/// has none, the point of each wall nearest the box's centre.
Polyline cornersNear(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box);

} // namespace zigzag
