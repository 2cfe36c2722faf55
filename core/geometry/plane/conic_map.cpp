#include "core/geometry/plane/conic_map.h"

#include "core/geometry/plane/clipping.h"
#include "core/geometry/plane/round_numbers.h"

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

/// How far a chord may stray from its arc, in pixels.
constexpr double flatness = 0.12;

struct PrincipalAxes {
    Eigen::Matrix2d directions = Eigen::Matrix2d::Identity();
    Point2 curvatures = Point2::Zero();
};

/// The smaller eigenvalue comes from the determinant, so that it keeps its digits however large κ is.
PrincipalAxes principalAxes(const Eigen::Matrix2d& hessian) {
    const double scale = hessian.cwiseAbs().maxCoeff();
    if (!(scale > 0)) {
        return {};
    }
    const double sign = hessian.trace() < 0 ? -1 : 1;
    const Eigen::Matrix2d s = hessian * sign / scale;
    const double larger = s.trace() / 2 + std::hypot((s(0, 0) - s(1, 1)) / 2, s(0, 1));
    const double determinant = s(0, 0) * s(1, 1) - s(0, 1) * s(0, 1);
    const bool singular = std::abs(determinant) <= std::max(4e-15 * s(0, 1) * s(0, 1), 1e-20);
    const Point2 u =
        (s(0, 0) >= s(1, 1) ? Point2(larger - s(1, 1), s(0, 1)) : Point2(s(0, 1), larger - s(0, 0)));
    PrincipalAxes axes;
    if (u.squaredNorm() > 0) {
        axes.directions << u.normalized(), Point2(-u.y(), u.x()).normalized();
    }
    axes.curvatures = Point2(larger, singular ? 0 : determinant / larger) * sign * scale;
    return axes;
}

double signedRoot(double value) {
    return std::copysign(std::sqrt(std::abs(value)), value);
}

/// √|2·height / curvature|, without overflow in the quotient.
double semiAxis(double height, double curvature) {
    return std::sqrt(2 * std::abs(height)) / std::sqrt(std::abs(curvature));
}

} // namespace

ConicMap::ConicMap(const LocalQuadratic& quadratic, Viewport viewport)
    : viewport_(std::move(viewport)), origin_(viewport_.box.centre()), base_(quadratic.value) {
    const PrincipalAxes principal = principalAxes(quadratic.hessian);
    axes_ = principal.directions;
    curvature_ = principal.curvatures;
    slope_ = axes_.transpose() * quadratic.gradient;
    const double size = viewport_.box.size().sum();
    for (int axis = 0; axis < 2; ++axis) {
        // Complete the square, unless the centre is so far away that the curvature cannot be seen.
        const double shift = -slope_[axis] / curvature_[axis];
        reach_[axis] = size;
        if (std::abs(shift) < 1e7 * size) {
            origin_ += shift * axes_.col(axis);
            base_ += slope_[axis] * shift / 2;
            reach_[axis] += std::abs(shift);
            slope_[axis] = 0;
        } else {
            curvature_[axis] = 0;
        }
    }
    if (curvature_.x() == 0 && curvature_.y() != 0) {
        axes_.col(0).swap(axes_.col(1));
        for (Point2* pair : {&curvature_, &slope_, &reach_}) {
            pair->reverseInPlace();
        }
    }
    if (curvature_.x() != 0 && std::abs(slope_.y()) <= axes_.col(1).cwiseAbs().dot(quadratic.gradientError)) {
        slope_.y() = 0;
    }
}

double ConicMap::heightAt(const Point2& point) const {
    const Point2 uv = axes_.transpose() * (point - origin_);
    return (curvature_.cwiseProduct(uv) / 2 + slope_).dot(uv);
}

LevelSet ConicMap::levelSet(double height) const {
    if (!std::isfinite(height)) {
        return {};
    }
    if (curvature_.x() == 0) {
        return line(height);
    }
    LevelSet set;
    bool enclosesLowGround = curvature_.x() > 0;
    if (curvature_.y() == 0) {
        set = slope_.y() == 0 ? parallelLines(height) : parabola(height);
    } else if ((curvature_.y() > 0) == enclosesLowGround) {
        set = ellipse(height);
    } else {
        set = hyperbola(height);
        enclosesLowGround = height < 0;
    }
    if (!enclosesLowGround) {
        set.below.push_back(cornersOf(viewport_.box.scaled(1.1)));
    }
    return set;
}

std::vector<Level> ConicMap::levels(int count) const {
    AxisBox<1> heights;
    constexpr int samples = 24;
    for (int i = 0; i <= samples; ++i) {
        for (int j = 0; j <= samples; ++j) {
            const Point2 point =
                viewport_.box.low + viewport_.box.size().cwiseProduct(Point2(i, j) / samples);
            heights.extend(AxisBox<1>::Point(heightAt(point)));
        }
    }
    // About a centre, equal steps in √height give evenly spaced curves. The step is a power of two, so that
    // zooming adds and drops every other curve and leaves the rest.
    const bool central = slope_.isZero(0);
    const double low = central ? signedRoot(heights.low[0]) : base_ + heights.low[0];
    const double high = central ? signedRoot(heights.high[0]) : base_ + heights.high[0];
    const double spacing = (high - low) / count;
    if (!(spacing > 1e-15 * std::abs(high)) || !std::isfinite(spacing)) {
        return {};
    }
    const double step = central ? std::exp2(std::round(std::log2(spacing))) : roundStep(0.7 * spacing);
    std::vector<Level> levels;
    for (auto rung = std::llround(std::floor(low / step)); static_cast<double>(rung) * step <= high; ++rung) {
        const double at = static_cast<double>(rung) * step;
        if (!central) {
            levels.push_back({at - base_, step});
        } else if (rung == 0) {
            levels.push_back({0, step * step});
        } else {
            levels.push_back(rounded(base_, {at * std::abs(at), (2 * std::abs(at) - step) * step}, 0.12));
        }
    }
    return levels;
}

Polyline ConicMap::trace(const Curve& curve, double from, double to) const {
    constexpr int arcs = 4;
    Polyline line{place(curve(from))};
    for (int arc = 0; arc < arcs; ++arc) {
        refine(curve, std::lerp(from, to, 1.0 * arc / arcs), std::lerp(from, to, (arc + 1.0) / arcs), 0,
               line);
    }
    return line;
}

// An arc of a conic lies in the parallelogram of its chord and its bulge at the middle parameter. An arc
// whose parallelogram is out of sight stays a chord, so the work does not grow with the zoom.
void ConicMap::refine(const Curve& curve, double from, double to, int depth, Polyline& line) const {
    const double middle = (from + to) / 2;
    const Point2 start = line.back();
    const Point2 end = place(curve(to));
    const Point2 bulge = place(curve(middle)) - (start + end) / 2;
    Box2 hull;
    for (const Point2& corner : {start, end, Point2(start + bulge), Point2(end + bulge)}) {
        hull.extend(corner);
    }
    const bool bent = (bulge / viewport_.pixel).norm() > flatness;
    if (bent && depth < 48 && line.size() < 4000 && hull.overlaps(viewport_.box.grown(8 * viewport_.pixel))) {
        refine(curve, from, middle, depth + 1, line);
        refine(curve, middle, to, depth + 1, line);
    } else {
        line.push_back(end);
    }
}

void ConicMap::addBranch(Polyline branch, const Point2& opening, LevelSet& set) const {
    const Point2 towards = axes_ * opening;
    Polyline side = branch;
    for (const Point2& end : {branch.back(), branch.front()}) {
        side.emplace_back(end + towards * (opening.cwiseAbs().dot(reach_) - towards.dot(end - origin_)));
    }
    set.curves.push_back(std::move(branch));
    set.below.push_back(std::move(side));
}

LevelSet ConicMap::ellipse(double height) const {
    if (height == 0 || (height > 0) != (curvature_.x() > 0)) {
        return {};
    }
    const double a = semiAxis(height, curvature_.x());
    const double b = semiAxis(height, curvature_.y());
    Polyline ring =
        trace([&](double t) { return Point2(a * std::cos(t), b * std::sin(t)); }, 0, 2 * std::numbers::pi);
    ring.back() = ring.front();
    return {{ring}, {ring}};
}

LevelSet ConicMap::hyperbola(double height) const {
    // The branches cut the axis along which the height has this sign.
    const int cut = (height >= 0) == (curvature_.x() > 0) ? 0 : 1;
    const Point2 across = Point2::Unit(1 - cut);
    const double a = semiAxis(height, curvature_[cut]);
    const double b = semiAxis(height, curvature_[1 - cut]);
    const double rise = std::sqrt(std::abs(curvature_[cut] / curvature_[1 - cut]));
    LevelSet set;
    for (const double side : {-1.0, 1.0}) {
        const Point2 opening = side * Point2::Unit(cut);
        if (std::max(a, b) < flatness * viewport_.pixel) { // The asymptotes.
            const double length = std::min(reach_[cut], reach_[1 - cut] / rise);
            addBranch({place(length * (opening - rise * across)), origin_,
                       place(length * (opening + rise * across))},
                      opening, set);
        } else if (a < reach_[cut]) {
            const double end = std::min(std::acosh(reach_[cut] / a), std::asinh(reach_[1 - cut] / b));
            const auto curve = [&](double t) -> Point2 {
                return a * std::cosh(t) * opening + b * std::sinh(t) * across;
            };
            addBranch(trace(curve, -end, end), opening, set);
        }
    }
    return set;
}

LevelSet ConicMap::parabola(double height) const {
    const Point2 opening(0, (curvature_.x() > 0) == (slope_.y() > 0) ? -1 : 1);
    const double vertex = height / slope_.y();
    const double depth = reach_.y() - opening.y() * vertex;
    LevelSet set;
    if (depth > 0) {
        const double end = std::min(reach_.x(), semiAxis(depth * slope_.y(), curvature_.x()));
        const auto curve = [&](double u) {
            return Point2(u, (height - curvature_.x() * u * u / 2) / slope_.y());
        };
        addBranch(trace(curve, -end, end), opening, set);
    }
    return set;
}

LevelSet ConicMap::parallelLines(double height) const {
    if (height != 0 && (height > 0) != (curvature_.x() > 0)) {
        return {};
    }
    const Point2 half(semiAxis(height, curvature_.x()), reach_.y());
    Polyline strip = cornersOf(Box2::around(Point2::Zero(), half));
    for (Point2& corner : strip) {
        corner = place(corner);
    }
    return {{{strip[1], strip[2]}, {strip[3], strip[0]}}, {strip}};
}

LevelSet ConicMap::line(double height) const {
    const double steepness = slope_.hypotNorm();
    if (steepness == 0) {
        return {};
    }
    const Point2 normal = axes_ * slope_ / steepness;
    const HalfPlane lower{normal, normal.dot(origin_) + height / steepness};
    const Box2 box = viewport_.box.scaled(1.1);
    LevelSet set{{}, {clipPolygon(cornersOf(box), lower)}};
    if (const auto segment = boundaryWithin(lower, box)) {
        set.curves.push_back({segment->from, segment->to});
    }
    return set;
}

} // namespace zigzag
