#include "core/geometry/space/space_clipping.h"

#include <cmath>

namespace zigzag {
namespace {

/// Moves the ends into the box, and says whether anything is left.
bool shorten(Point3& from, Point3& to, const Box3& box) {
    for (const HalfSpace& side : sidesOf(box)) {
        const bool fromInside = side.excess(from) <= 0;
        const bool toInside = side.excess(to) <= 0;
        if (!fromInside && !toInside) {
            return false;
        }
        if (fromInside != toInside) {
            (fromInside ? to : from) = side.crossing(from, to);
        }
    }
    return from.allFinite() && to.allFinite();
}

} // namespace

Point3 HalfSpace::crossing(Point3 near, Point3 far) const {
    if (std::abs(excess(near)) > std::abs(excess(far))) {
        near.swap(far);
    }
    return near + (far - near) * (excess(near) / (excess(near) - excess(far)));
}

std::array<HalfSpace, 6> sidesOf(const Box3& box) {
    std::array<HalfSpace, 6> sides;
    for (int axis = 0; axis < 3; ++axis) {
        sides[axis] = {-Point3::Unit(axis), -box.low[axis]};
        sides[axis + 3] = {Point3::Unit(axis), box.high[axis]};
    }
    return sides;
}

Curve cornersOf(const Box3& box) {
    Curve corners;
    for (const double x : {box.low.x(), box.high.x()}) {
        for (const double y : {box.low.y(), box.high.y()}) {
            corners.insert(corners.end(), {{x, y, box.low.z()}, {x, y, box.high.z()}});
        }
    }
    return corners;
}

Point3 cross(const Point3& a, const Point3& b) {
    return {a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x()};
}

Point3 perpendicularTo(const Point3& direction) {
    Eigen::Index least = 0;
    direction.cwiseAbs().minCoeff(&least);
    return cross(direction, Point3::Unit(least)).stableNormalized();
}

std::vector<Curve> clipCurve(const Curve& curve, const Box3& box) {
    std::vector<Curve> stretches;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        Point3 from = curve[i - 1];
        Point3 to = curve[i];
        if ((box.contains(from) && box.contains(to)) || shorten(from, to, box)) {
            if (stretches.empty() || stretches.back().back() != from) {
                stretches.push_back({from});
            }
            stretches.back().push_back(to);
        }
    }
    return stretches;
}

Curve clipRing(const Curve& ring, const HalfSpace& side) {
    Curve kept;
    kept.reserve(ring.size() + 1);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point3& next = ring[(i + 1) % ring.size()];
        const bool inside = side.excess(ring[i]) <= 0;
        if (inside) {
            kept.push_back(ring[i]);
        }
        if (inside != (side.excess(next) <= 0)) {
            kept.push_back(side.crossing(ring[i], next));
        }
    }
    return kept;
}

Curve clipRing(Curve ring, const Box3& box) {
    for (const HalfSpace& side : sidesOf(box)) {
        ring = clipRing(ring, side);
    }
    return ring;
}

Curve boundaryWithin(const HalfSpace& side, const Box3& box) {
    const Point3 foot = box.centre() - side.normal * side.excess(box.centre());
    const Point3 u = perpendicularTo(side.normal) * box.size().sum();
    const Point3 v = cross(side.normal, u);
    return clipRing({foot + u, foot + v, foot - u, foot - v}, box);
}

} // namespace zigzag
