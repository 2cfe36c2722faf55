#include "core/geometry/plane/clipping.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace zigzag {
namespace {

std::array<HalfPlane, 4> sidesOf(const Box2& box) {
    return {
        {{{-1, 0}, -box.low.x()}, {{1, 0}, box.high.x()}, {{0, -1}, -box.low.y()}, {{0, 1}, box.high.y()}}};
}

/// Where the segment crosses the boundary, measured from its nearer end.
Point2 crossing(Point2 near, Point2 far, const HalfPlane& side) {
    if (std::abs(side.excess(near)) > std::abs(side.excess(far))) {
        std::swap(near, far);
    }
    const Point2 point = near + (far - near) * (side.excess(near) / (side.excess(near) - side.excess(far)));
    // Between two distant ends, rounding leaves the point off the boundary.
    return point - side.normal * (side.excess(point) / side.normal.squaredNorm());
}

} // namespace

Polyline cornersOf(const Box2& box) {
    return {box.low, {box.high.x(), box.low.y()}, box.high, {box.low.x(), box.high.y()}};
}

Polyline clipPolygon(const Polyline& polygon, const HalfPlane& side) {
    Polyline kept;
    kept.reserve(polygon.size() + 2);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point2& from = polygon[i];
        const Point2& to = polygon[(i + 1) % polygon.size()];
        const bool inside = side.excess(from) <= 0;
        if (inside && from.allFinite()) {
            kept.push_back(from);
        }
        if (inside != (side.excess(to) <= 0)) {
            if (const Point2 point = crossing(from, to, side); point.allFinite()) {
                kept.push_back(point);
            }
        }
    }
    return kept;
}

Polyline clipPolygon(Polyline polygon, const Box2& box) {
    if (std::all_of(polygon.begin(), polygon.end(),
                    [&](const Point2& point) { return box.contains(point); })) {
        return polygon;
    }
    for (const HalfPlane& side : sidesOf(box)) {
        polygon = clipPolygon(polygon, side);
    }
    return polygon;
}

std::optional<Segment> clipSegment(Segment segment, const HalfPlane& side) {
    const bool fromInside = side.excess(segment.from) <= 0;
    const bool toInside = side.excess(segment.to) <= 0;
    if (!fromInside && !toInside) {
        return std::nullopt;
    }
    if (fromInside != toInside) {
        (fromInside ? segment.to : segment.from) = crossing(segment.from, segment.to, side);
    }
    return segment.from.allFinite() && segment.to.allFinite() ? std::optional(segment) : std::nullopt;
}

std::optional<Segment> clipSegment(const Segment& segment, const Box2& box) {
    std::optional<Segment> kept = segment;
    if (box.contains(segment.from) && box.contains(segment.to)) {
        return kept;
    }
    for (const HalfPlane& side : sidesOf(box)) {
        if (kept) {
            kept = clipSegment(*kept, side);
        }
    }
    return kept;
}

std::vector<Polyline> clipPolyline(const Polyline& line, const Box2& box) {
    std::vector<Polyline> stretches;
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (const auto segment = clipSegment({line[i - 1], line[i]}, box)) {
            if (stretches.empty() || stretches.back().back() != segment->from) {
                stretches.push_back({segment->from});
            }
            stretches.back().push_back(segment->to);
        }
    }
    return stretches;
}

std::optional<Segment> boundaryWithin(const HalfPlane& side, const Box2& box) {
    const double length = side.normal.hypotNorm();
    if (length == 0) {
        return std::nullopt;
    }
    const Point2 normal = side.normal / length;
    const Point2 foot = box.centre() - normal * (side.excess(box.centre()) / length);
    const Point2 along = Point2(-normal.y(), normal.x()) * box.size().sum();
    return clipSegment({foot - along, foot + along}, box);
}

} // namespace zigzag
