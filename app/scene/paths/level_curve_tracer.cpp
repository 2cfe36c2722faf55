#include "app/scene/paths/level_curve_tracer.h"

#include "core/geometry/plane/clipping.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace zigzag {
namespace {

/// The cost of a value of a figure's function is not known. This one allows some 5000 samples.
constexpr std::size_t assumedCost = 300;

Figure::Position pointOfPatch(const Figure::LevelCurve& curve, const Point2& p) {
    return curve.centre + curve.u * p.x() + curve.v * p.y();
}

/// Functions cannot be compared, so two count as one if they agree to the last bit on a spiral of points.
bool differOnlyInLevel(const Figure::LevelCurve& a, const Figure::LevelCurve& b) {
    if (a.centre != b.centre || a.u != b.u || a.v != b.v) {
        return false;
    }
    bool isDefined = false;
    for (int i = 0; i < 24; ++i) {
        const Figure::Position x = pointOfPatch(a, Point2(std::cos(2.4 * i), std::sin(2.4 * i)) * i / 24);
        const double first = a.function(x);
        const double second = b.function(x);
        if (first != second && !(std::isnan(first) && std::isnan(second))) {
            return false;
        }
        isDefined = isDefined || std::isfinite(first);
    }
    return isDefined;
}

/// A valley that is narrower than the grid comes out as a string of beads, which would say nothing true.
bool isBeaded(const LevelSet& set, double pixel) {
    double twiceArea = 0;
    double length = 0;
    for (const Polyline& ring : set.below) {
        for (std::size_t i = 1; i < ring.size(); ++i) {
            twiceArea += cross2(ring[i - 1] - ring[0], ring[i] - ring[0]);
            length += (ring[i] - ring[i - 1]).norm();
        }
    }
    return set.below.size() > 2 && twiceArea < 4 * pixel * length;
}

} // namespace

LevelCurveTracer::LevelCurveTracer(PixelMap pixelOf, Box2 frame)
    : pixelOf_(std::move(pixelOf)), frame_(std::move(frame)) {}

Viewport LevelCurveTracer::viewportFor(const Figure::LevelCurve& curve) const {
    Viewport whole{{{-1, -1}, {1, 1}}, 1.0 / 200};
    if (!pixelOf_) {
        return whole;
    }
    const Point2 origin = pixelOf_(curve.centre);
    const Point2 u = pixelOf_(curve.centre + curve.u) - origin;
    const Point2 v = pixelOf_(curve.centre + curve.v) - origin;
    Box2 seen;
    for (const Point2& corner : cornersOf(frame_)) { // Cramer's rule.
        seen.extend(Point2(cross2(corner - origin, v), cross2(u, corner - origin)) / cross2(u, v));
    }
    seen = {seen.low.cwiseMax(-1), seen.high.cwiseMin(1)};
    if (!(seen.size().minCoeff() > 1e-12)) {
        return whole;
    }
    const double side = seen.size().maxCoeff();
    return {seen, std::clamp(1 / std::max(u.hypotNorm(), v.hypotNorm()), side / 2000, side / 400)};
}

std::vector<std::vector<Figure::Position>> LevelCurveTracer::trace(const Figure::LevelCurve& curve) {
    if (!sampled_ || !differOnlyInLevel(*sampled_, curve)) {
        sampled_ = curve;
        const auto valueAt = [curve, x = curve.centre](const Point2& p) mutable {
            x = curve.centre + curve.u * p.x() + curve.v * p.y();
            return curve.function(x);
        };
        viewport_ = viewportFor(curve);
        map_.emplace(valueAt, viewport_, assumedCost);
    }
    const LevelSet set = map_->levelSet(curve.level);
    if (isBeaded(set, viewport_.pixel)) {
        return {};
    }
    std::vector<std::vector<Figure::Position>> pieces;
    pieces.reserve(set.curves.size());
    for (const Polyline& piece : set.curves) {
        std::transform(piece.begin(), piece.end(), pieces.emplace_back(piece.size()).begin(),
                       [&](const Point2& p) { return pointOfPatch(curve, p); });
    }
    return pieces;
}

} // namespace zigzag
