#pragma once

#include "core/geometry/plane/level_map.h"
#include "core/geometry/plane/value_range.h"
#include "core/geometry/plane/walls.h"

namespace zigzag {

/// A wall on a plane whose coordinates count dots, of which a view has `dots` along each side, from 0.
class WallInView {
public:
    static constexpr double dots = 1024;
    /// A point that misses a wall by this many dots is still on it, so that a region that is only a curve or
    /// a point survives the tracing.
    static constexpr double hair = 0.03;

    /// Both must outlive it.
    WallInView(const WallShape& wall, const Plane& plane);

    /// The wall's curves, and the rings about the ground where its excess is not positive, on a grid with at
    /// most `cells` a side, a power of two. They reach a little beyond the view.
    LevelSet trace(int cells) const;
    /// Whether the point is on the wall or on one side of it: 1 for the side of the region, −1 for the other.
    bool admits(const Point2& point, int side) const;
    /// If the excess is the same all over the view, whether the constraint holds.
    std::optional<bool> holdsThroughout() const;

private:
    double excess(const Point2& point) const;
    ValueRange rangeIn(const Box2& box) const;
    /// Newton's step towards the wall.
    Point2 stepFrom(const Point2& point) const;
    std::optional<Point2> pointNear(Point2 point, double reach) const;

    const WallShape& wall_;
    const Plane& plane_;
    // These save allocations for each value.
    mutable Eigen::VectorXd x_;
    mutable std::vector<ValueRange> variables_;
    mutable std::vector<ValueRange> work_;
};

} // namespace zigzag
