#pragma once

#include "core/geometry/plane/box.h"

namespace zigzag {

/// centre + across · cos t + up · sin t.
struct Ellipse {
    Point3 centre;
    Point3 across;
    Point3 up;

    Curve arc(double from, double to) const;
    Curve whole() const;
};

/// The image of the unit ball under u ↦ centre + axes · diag(radii) · u.
struct Ellipsoid {
    Point3 centre;
    Eigen::Matrix3d axes; ///< Orthonormal columns.
    Point3 radii;

    Box3 bounds() const;
    Ellipsoid scaled(double factor) const { return {centre, axes, radii * factor}; }

    /// The curve that is its outline to someone far away in the direction `view`. With a `normal`, the part
    /// 0 ≤ t ≤ π lies behind the plane through the centre that has this normal.
    Ellipse outline(const Point3& view, const Point3& normal = Point3::UnitZ()) const;
    /// Its cut with the plane through the centre. The part 0 ≤ t ≤ π faces `view`.
    Ellipse section(const Point3& normal, const Point3& view) const;
    /// Whether all its thickness lies between the point and someone far away in the direction `view`.
    bool hides(const Point3& point, const Point3& view) const;
};

} // namespace zigzag
