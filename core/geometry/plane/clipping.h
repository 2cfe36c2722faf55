#pragma once

#include "core/geometry/plane/box.h"

#include <optional>

namespace zigzag {

/// normal · p ≤ offset.
struct HalfPlane {
    Point2 normal;
    double offset = 0;

    double excess(const Point2& point) const { return normal.dot(point) - offset; }
};

struct Segment {
    Point2 from;
    Point2 to;

    bool operator==(const Segment&) const = default;
};

/// Anticlockwise.
Polyline cornersOf(const Box2& box);

// These stay accurate when one end of an edge is astronomically far away. Edges that are not finite are
// dropped.
Polyline clipPolygon(const Polyline& polygon, const HalfPlane& side);
Polyline clipPolygon(Polyline polygon, const Box2& box);
std::optional<Segment> clipSegment(Segment segment, const HalfPlane& side);
std::optional<Segment> clipSegment(const Segment& segment, const Box2& box);
/// The stretches of the line that lie in the box.
std::vector<Polyline> clipPolyline(const Polyline& line, const Box2& box);

/// The part of the half-plane's boundary line that lies in the box.
std::optional<Segment> boundaryWithin(const HalfPlane& side, const Box2& box);

} // namespace zigzag
