#include "app/paint/footprint.h"

#include <cmath>

namespace zigzag {
namespace {

Point2 perpendicular(const Point2& axis) {
    return {-axis.y(), axis.x()};
}

} // namespace

Footprint Footprint::of(const Segment& segment, double halfWidth) {
    const Point2 along = segment.to - segment.from;
    const double length = along.norm();
    return {segment.from + along / 2,
            {length / 2, halfWidth},
            length > 0 ? Point2(along / length) : Point2::UnitX()};
}

double Footprint::reach(const Point2& direction) const {
    return halfSize.x() * std::abs(axis.dot(direction)) +
           halfSize.y() * std::abs(perpendicular(axis).dot(direction));
}

// Two rectangles are apart if and only if a side of one of them separates them.
bool Footprint::overlaps(const Footprint& other) const {
    const auto separates = [&](const Point2& direction) {
        return std::abs((other.centre - centre).dot(direction)) > reach(direction) + other.reach(direction);
    };
    return !separates(axis) && !separates(perpendicular(axis)) && !separates(other.axis) &&
           !separates(perpendicular(other.axis));
}

Point2 Footprint::nearestTo(const Point2& point) const {
    const Point2 offset(axis.dot(point - centre), perpendicular(axis).dot(point - centre));
    const Point2 inside = offset.cwiseMax(-halfSize).cwiseMin(halfSize);
    return centre + axis * inside.x() + perpendicular(axis) * inside.y();
}

Box2 Footprint::bounds() const {
    return Box2::around(centre, {reach(Point2::UnitX()), reach(Point2::UnitY())});
}

bool Footprint::liesIn(const Box2& box) const {
    return box.contains(bounds());
}

} // namespace zigzag
