#pragma once

#include "core/geometry/plane/walls.h"

namespace zigzag {

/// A wall of any shape where it cuts a plane. The region is on the left of its curves.
struct WallCurves {
    std::size_t wall = 0;
    std::vector<Polyline> lines; ///< All of it within the box. A flat wall has one, of two points.
    std::vector<Polyline> edges; ///< The parts that border the feasible region, the longest first.
};

struct RegionOutline {
    std::vector<Polyline> polygons; ///< They cover the region's area, without overlapping.
    std::vector<WallCurves> walls;  ///< Those that pass through the box.
    Polyline specks;                ///< Where the region is, if it has no part large enough to be seen.

    /// Of all that is feasible in the box.
    Box2 bounds() const;
};

/// The feasible region on the plane, cut off at the box. Curves are traced on a grid with at most `cells` a
/// side, a power of two; the finest is good to a tenth of a pixel. Long formulas get a coarser one.
RegionOutline regionOutline(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box,
                            int cells = 512);

/// The bounds of the region, if it has a point and lies wholly within the box.
std::optional<Box2> boundsWithin(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box);

/// The points of the plane within the box that frame the constraints: the corners of the region or, where it
/// has none, the point of each wall nearest the box's centre. A wall that closes there is framed whole.
Polyline cornersNear(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box);

} // namespace zigzag
