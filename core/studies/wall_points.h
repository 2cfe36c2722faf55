#pragma once

#include "core/geometry/plane/box.h"
#include "core/region/walls.h"

#include <optional>

namespace zigzag {

// Points of the plane on and near the walls, found quickly enough to follow the pointer.

/// |c|/‖∇c‖, which is right to first order. Infinite where c is undefined.
double distanceToWall(const Wall& wall, const Point2& point);

/// The nearest point that keeps to the walls, if a short search finds one.
std::optional<Point2> nearestWithin(const std::vector<Wall>& walls, const Point2& point);

/// A point on the wall within about `tolerance` of the nearest one, in numbers as short as can be found.
std::optional<Vector> tidyPointOn(Wall wall, const Point2& point, double tolerance);

} // namespace zigzag
