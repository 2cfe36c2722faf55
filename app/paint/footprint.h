#pragma once

#include "core/geometry/plane/clipping.h"

namespace zigzag {

/// The pixels that something takes up: a rectangle, turned so that its width runs along `axis`.
struct Footprint {
    Point2 centre;
    Point2 halfSize;
    Point2 axis = Point2::UnitX(); ///< Of length 1.

    bool operator==(const Footprint&) const = default;

    static Footprint of(const Segment& segment, double halfWidth);

    /// How far it reaches from its centre in the direction of a unit vector.
    double reach(const Point2& direction) const;
    /// Its point that is nearest to another, which is that point itself if it lies inside.
    Point2 nearestTo(const Point2& point) const;
    double distanceTo(const Point2& point) const { return (nearestTo(point) - point).norm(); }
    Box2 bounds() const;
    bool overlaps(const Footprint& other) const;
    bool liesIn(const Box2& box) const;
    Footprint grown(double margin) const { return {centre, halfSize.array() + margin, axis}; }
};

} // namespace zigzag
