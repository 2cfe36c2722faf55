#pragma once

#include "core/geometry/plane/walls.h"
#include "core/geometry/space/space_clipping.h"

namespace zigzag {

struct Face {
    std::optional<std::size_t> wall; ///< Nothing where it is the box that cuts the region off.
    Point3 outward;
    Curve corners;
};

/// The faces of the feasible region of three variables, cut off at the box. Those of a region without volume
/// are as thin as it is.
std::vector<Face> facesOf(const std::vector<WallShape>& walls, const Box3& box);

/// Whether the side of a face from one corner to the next is where the box cuts it off.
bool isCut(const Point3& from, const Point3& to, const Face& face, const std::vector<WallShape>& walls,
           const Box3& box);
/// Whether the region has a point, and lies wholly within the box.
bool liesWithin(const std::vector<WallShape>& walls, const Box3& box);

/// The vertices of the region that lie within the box or, where it has none, the point of each wall nearest
/// the box's centre.
Curve cornersNear(const std::vector<WallShape>& walls, const Box3& box);

/// The plane with this normal of length 1, with true lengths, counted from `origin`.
Plane planeAcross(const Point3& normal, const Point3& origin);

} // namespace zigzag
