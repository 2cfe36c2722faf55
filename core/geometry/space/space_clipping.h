#pragma once

#include "core/geometry/plane/box.h"

#include <array>

namespace zigzag {

/// normal · p ≤ offset, where the normal has length 1.
struct HalfSpace {
    Point3 normal;
    double offset = 0;

    double excess(const Point3& point) const { return normal.dot(point) - offset; }
    /// Where the segment crosses the boundary. It stays accurate when one end is astronomically far away.
    Point3 crossing(Point3 near, Point3 far) const;
};

std::array<HalfSpace, 6> sidesOf(const Box3& box);
Curve cornersOf(const Box3& box);
Point3 cross(const Point3& a, const Point3& b);
/// Some direction of length 1 at right angles to this one.
Point3 perpendicularTo(const Point3& direction);

/// The stretches of the curve that lie in the box. Points that are not finite break it.
std::vector<Curve> clipCurve(const Curve& curve, const Box3& box);
/// Of a flat polygon.
Curve clipRing(const Curve& ring, const HalfSpace& side);
Curve clipRing(Curve ring, const Box3& box);
/// The polygon that the box cuts from the half-space's boundary.
Curve boundaryWithin(const HalfSpace& side, const Box3& box);

} // namespace zigzag
