#pragma once

#include "app/scene/base/scene.h"

#include <functional>

namespace zigzag {

struct Plane;

/// Takes the points of a flat picture onto a plane or a surface in space.
struct SurfaceMapping {
    std::function<Point3(const Point3&)> place;
    /// Lines are first cut into pieces of about this length, to follow a surface that bends.
    double grain = std::numeric_limits<double>::infinity();

    static SurfaceMapping onto(const Plane& plane);

    Curve operator()(const Curve& curve) const;
};

/// Adds the lines, areas, markers and labels of a flat scene, mapped into space and clipped to the box.
void addMapped(Scene& scene, const Scene& flat, const SurfaceMapping& mapping, const Box3& box);
/// Each segment of the curve as a curve of its own.
std::vector<Curve> edgesOf(const Curve& curve);
void append(Scene& scene, const Scene& more);

} // namespace zigzag
