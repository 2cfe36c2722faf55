#include "app/export/recording/curve_fit.h"

#include <QString>
#include <QTransform>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace zigzag {
namespace {

using Points = std::span<const Point2>;
using Controls = std::array<Point2, 2>;

/// The cosine of the sharpest bend that may still be part of a smooth curve.
constexpr double smoothestCorner = 0.85;

/// A filled ellipse is known by its moments: the variance along an axis is a quarter of its radius squared.
std::optional<FittedEllipse> ellipseThrough(Points ring, double tolerance) {
    constexpr std::size_t fewestCorners = 13; // More than any marker has.
    if (ring.size() <= fewestCorners) {
        return std::nullopt;
    }
    double area = 0;
    Point2 mean = Point2::Zero();
    Eigen::Matrix2d second = Eigen::Matrix2d::Zero();
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        const Point2 a = ring[i] - ring[0];
        const Point2 b = ring[i + 1] - ring[0];
        const double triangle = cross2(a, b) / 2;
        area += triangle;
        mean += triangle * (a + b) / 3;
        second += triangle / 12 * (a * a.transpose() + b * b.transpose() + (a + b) * (a + b).transpose());
    }
    mean /= area;
    const Eigen::Matrix2d variance = second / area - mean * mean.transpose();
    const double half = (variance(0, 0) - variance(1, 1)) / 2;
    const double spread = std::hypot(half, variance(0, 1));
    const double angle = std::atan2(variance(0, 1), half) / 2;
    const Point2 radii(2 * std::sqrt(variance.trace() / 2 + spread),
                       2 * std::sqrt(variance.trace() / 2 - spread));
    const Point2 centre = ring[0] + mean;
    const Point2 along(std::cos(angle), std::sin(angle));
    // To first order a point is (|q| − 1)/|∇|q|| away, where q is the point in units of the radii.
    const auto liesOnIt = [&](const Point2& point) {
        const Point2 q =
            Point2(along.dot(point - centre), cross2(along, point - centre)).cwiseQuotient(radii);
        return std::abs(q.norm() - 1) * q.norm() <= tolerance * q.cwiseQuotient(radii).norm();
    };
    for (std::size_t i = 1; i < ring.size(); ++i) {
        if (!liesOnIt(ring[i]) || !liesOnIt((ring[i - 1] + ring[i]) / 2)) {
            return std::nullopt;
        }
    }
    const bool isCircle = radii.x() - radii.y() < tolerance / 2;
    return FittedEllipse{centre, isCircle ? Point2::Constant(radii.mean()) : radii,
                         isCircle ? 0 : angle * 180 / std::numbers::pi, area > 0};
}

bool isStraight(Points points, double tolerance) {
    const Point2 chord = points.back() - points.front();
    return std::all_of(points.begin(), points.end(), [&](const Point2& point) {
        const double part = std::clamp(chord.dot(point - points.front()) / chord.squaredNorm(), 0.0, 1.0);
        return (points.front() + part * chord - point).norm() <= tolerance;
    });
}

/// The cubic between the two ends that is nearest to the line, by least squares, if that is near enough. Each
/// round moves the parameter of each sample to its foot on the curve.
std::optional<Controls> cubicThrough(Points points, double tolerance) {
    double length = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        length += (points[i] - points[i - 1]).norm();
    }
    Polyline samples{points.front()};
    std::vector<double> parameters{0};
    for (std::size_t i = 1; i < points.size();
         ++i) { // A long edge gets many, or the curve could wind about it.
        const double share = (points[i] - points[i - 1]).norm() / length;
        const int count = 2 + static_cast<int>(24 * share);
        for (int j = 1; j <= count; ++j) {
            samples.emplace_back(points[i - 1] + (points[i] - points[i - 1]) * j / count);
            parameters.push_back(parameters.back() + share / count);
        }
    }
    const Point2& p0 = points.front();
    const Point2& p3 = points.back();
    for (int round = 0; round < 8; ++round) {
        double a11 = 0;
        double a12 = 0;
        double a22 = 0;
        Controls sums{Point2::Zero(), Point2::Zero()};
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double t = parameters[i];
            const double s = 1 - t;
            const double b1 = 3 * s * s * t;
            const double b2 = 3 * s * t * t;
            const Point2 rest = samples[i] - s * s * s * p0 - t * t * t * p3;
            a11 += b1 * b1;
            a12 += b1 * b2;
            a22 += b2 * b2;
            sums[0] += b1 * rest;
            sums[1] += b2 * rest;
        }
        const double determinant = a11 * a22 - a12 * a12;
        const Point2 p1 = (a22 * sums[0] - a12 * sums[1]) / determinant;
        const Point2 p2 = (a11 * sums[1] - a12 * sums[0]) / determinant;
        bool isNear = true;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            double& t = parameters[i];
            const double s = 1 - t;
            const Point2 miss = s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3) - samples[i];
            const Point2 tangent = 3 * (s * s * (p1 - p0) + 2 * s * t * (p2 - p1) + t * t * (p3 - p2));
            isNear = isNear && miss.norm() <= tolerance;
            t = std::clamp(t - miss.dot(tangent) / std::max(tangent.squaredNorm(), 1e-12), 0.0, 1.0);
        }
        if (isNear) {
            return Controls{p1, p2};
        }
    }
    return std::nullopt;
}

/// The largest count from `least` to `most` that fits, found by doubling and halving. `least` is taken to.
template <typename Fits>
std::size_t longestFit(std::size_t least, std::size_t most, Fits fits) {
    std::size_t tooLong = most + 1;
    while (tooLong - least > 1) {
        const std::size_t tried = tooLong > most ? std::min(2 * least, most) : (least + tooLong) / 2;
        (fits(tried) ? least : tooLong) = tried;
    }
    return least;
}

void addSmoothStretch(FittedSpline& spline, Points points, double tolerance) {
    while (points.size() > 1) {
        const std::size_t straight = longestFit(
            2, points.size(), [&](std::size_t count) { return isStraight(points.first(count), tolerance); });
        std::optional<Controls> controls;
        const std::size_t curved =
            longestFit(std::max<std::size_t>(straight, 3), points.size(), [&](std::size_t count) {
                const auto found = cubicThrough(points.first(count), tolerance);
                controls = found ? found : controls;
                return found.has_value();
            });
        // A curve takes three points to write, and a line one.
        const bool bends = controls && curved > 2 * straight - 1;
        const std::size_t count = bends ? curved : straight;
        spline.pieces.push_back({points[count - 1], bends ? controls : std::nullopt});
        points = points.subspan(count - 1);
    }
}

FittedSpline splineThrough(Points points, double tolerance) {
    FittedSpline spline{points.front(), {}, points.size() > 3 && points.front() == points.back()};
    std::size_t from = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const auto isCorner = [&] {
            const Point2 before = points[i] - points[i - 1];
            const Point2 after = points[i + 1] - points[i];
            return std::min(before.norm(), after.norm()) > tolerance &&
                   before.normalized().dot(after.normalized()) < smoothestCorner;
        };
        if (i + 1 == points.size() || isCorner()) {
            addSmoothStretch(spline, points.subspan(from, i + 1 - from), tolerance);
            from = i;
        }
    }
    return spline;
}

} // namespace

std::vector<FittedCurve> fitCurves(const QPainterPath& path, double tolerance) {
    constexpr double fineness = 8; // Qt flattens its own curves only to half a unit.
    std::vector<FittedCurve> curves;
    for (const QPolygonF& polygon : path.toSubpathPolygons(QTransform::fromScale(fineness, fineness))) {
        Polyline points;
        for (const QPointF& corner : polygon) {
            if (const Point2 point = Point2(corner.x(), corner.y()) / fineness;
                points.empty() || (point - points.back()).norm() > 1e-3) {
                points.push_back(point);
            }
        }
        if (points.size() < 2) {
            continue;
        }
        const bool isRing = points.size() > 3 && (points.front() - points.back()).norm() < 0.01;
        if (isRing) {
            points.back() = points.front();
        }
        const auto ellipse = isRing ? ellipseThrough(points, tolerance) : std::nullopt;
        curves.push_back(ellipse ? FittedCurve(*ellipse) : splineThrough(points, tolerance));
    }
    return curves;
}

QString briefDecimal(double value, int decimals) {
    QString text = QString::number(value, 'f', decimals);
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.'))) {
        text.chop(1);
    }
    return text == u"-0" ? QStringLiteral("0") : text;
}

} // namespace zigzag
