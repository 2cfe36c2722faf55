#pragma once

#include "core/geometry/plane/box.h"
#include "core/math/vector.h"

#include <optional>

namespace zigzag {

struct Problem;
struct Solution;

/// Something in the picture of a two-variable problem that can be dragged.
struct Handle {
    enum class Kind { Probe, Start, Centre, AxisEnd, Direction, WallMiddle, WallEnd, Sign };

    Kind kind = Kind::Start;
    Index index =
        0;        ///< Of the eigenvector, the direction, the constraint, or the variable of a sign condition.
    int side = 1; ///< ±1: which of two ends.
    Point2 at = Point2::Zero();
    Point2 pivot = Point2::Zero(); ///< What it turns about.

    bool isSameAs(const Handle& other) const {
        return kind == other.kind && index == other.index && side == other.side;
    }
    bool isOnWall() const { return kind >= Kind::WallMiddle; }
};

/// The height above the centre of the level set whose axes carry handles: `current` while that ellipse has a
/// handy size. Nothing if the level sets are no ellipses.
std::optional<double> handleLevel(const Solution& solution, const Viewport& viewport,
                                  std::optional<double> current);
std::vector<Handle> handlesOf(const Solution& solution, const Viewport& viewport,
                              std::optional<double> level);

/// Changes the problem so that the handle, taken hold of in `before`, comes to `to`.
void dragHandle(Problem& problem, const Solution& before, const Handle& handle, const Point2& to,
                double pixel);
/// A curved wall has no handles, but can be pointed at to be removed.
std::optional<Handle> curvedWallAt(const Problem& problem, const Point2& point, double reach);
/// Adds a wall through the point, which leaves the start on its feasible side.
void addWall(Problem& problem, const Point2& point, double pixel);
void removeWall(Problem& problem, const Handle& handle);

} // namespace zigzag
