#pragma once

#include "core/geometry/plane/clipping.h"
#include "core/geometry/plane/plane.h"

#include <memory>
#include <optional>

namespace zigzag {

struct CurvedSides;
struct Problem;
struct StandardForm;

/// A constraint as a shape: normal · x ≤ offset, or = for an equality. The normal has length 1. A curved
/// wall is side · (left − right) ≤ 0 instead, and its normal and offset are zero.
struct WallShape {
    Eigen::VectorXd normal;
    double offset = 0;
    std::optional<Eigen::Index>
        variable; ///< Of the standard form: the one that is zero here. An equality has none.
    std::optional<Eigen::Index> constraint; ///< Into Problem::constraints. A sign condition has none.
    std::shared_ptr<const CurvedSides> curved;
    int side = 1;

    bool isEquality() const { return !variable; }
    /// Zero on the wall and positive beyond it. Not finite where the wall is undefined.
    double excess(const Eigen::VectorXd& x) const;
    /// The gradient of the excess.
    Eigen::VectorXd normalAt(const Eigen::VectorXd& x) const;
    /// To first order.
    double distanceTo(const Eigen::VectorXd& x) const;
    /// The number of operations in one excess.
    std::size_t cost() const;
};

/// The constraints in the order typed, then the sign conditions.
std::vector<WallShape> wallShapes(const Problem& problem, const StandardForm& form);

bool anyIsCurved(const std::vector<WallShape>& walls);

/// A flat wall where it cuts a plane. The region is on the left of its segments.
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

/// What the flat walls leave of the plane, cut off at the box.
RegionSection sectionOf(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box);

} // namespace zigzag
