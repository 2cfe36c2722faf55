#pragma once

#include "core/geometry/space/mesh.h"

#include <optional>

namespace zigzag {

/// The surface f = 0 within the box, by marching tetrahedra on a grid of `cells` a side. Normals point to
/// where f is positive. Where f is undefined or has a pole there is no surface. Nothing if f is so wild that
/// the surface would fill the grid.
std::optional<Mesh> zeroSurface(const std::function<double(const Point3&)>& f, const Box3& box, int cells);

/// The surface z = f(x, y) within the box, on a grid of `cells` a side. Normals point up, and are those of
/// the surface as it looks when the box is stretched to these proportions.
Mesh graphSurface(const std::function<double(const Point2&)>& f, const Box3& box, const Point3& proportions,
                  int cells);

} // namespace zigzag
