#include "app/scene/base/scene.h"

#include "app/scene/base/projection.h"

namespace zigzag {

Curve lifted(const Polyline& line) {
    Curve curve;
    curve.reserve(line.size());
    for (const Point2& point : line) {
        curve.push_back(lifted(point));
    }
    return curve;
}

std::vector<Curve> lifted(const std::vector<Polyline>& lines) {
    std::vector<Curve> curves;
    curves.reserve(lines.size());
    for (const Polyline& line : lines) {
        curves.push_back(lifted(line));
    }
    return curves;
}

} // namespace zigzag
