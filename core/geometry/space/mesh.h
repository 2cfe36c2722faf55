#pragma once

#include "core/geometry/space/space_clipping.h"

#include <functional>

namespace zigzag {

/// A smooth surface as triangles that all turn the same way.
struct Mesh {
    struct Vertex {
        Point3 point;
        Point3 normal; ///< Of length 1.
    };

    std::vector<Vertex> vertices;
    std::vector<std::array<int, 3>> triangles;
    std::vector<std::array<int, 2>> rim; ///< The edges that only one triangle has, as `findRim` left them.

    /// Cuts away the vertices that are not kept. `between` finds the new end of an edge that leaves the rest.
    void cut(const std::function<bool(const Vertex&)>& isKept,
             const std::function<Vertex(const Vertex& kept, const Vertex& lost)>& between);
    void cut(const HalfSpace& side);
    void findRim();

    std::vector<Curve> rimCurves() const;
    // These take a value for each vertex, and interpolate it.
    /// The curves on which the value is zero.
    std::vector<Curve> contour(const Eigen::ArrayXd& values) const;
    /// Rings that run round the part where the value is positive, the way that the triangles turn. Such a
    /// part can be filled at one go, without seams.
    std::vector<Curve> ringsAround(const Eigen::ArrayXd& values) const;
};

} // namespace zigzag
