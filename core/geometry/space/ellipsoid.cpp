#include "core/geometry/space/ellipsoid.h"

#include "core/geometry/space/space_clipping.h"

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

// Everything is worked out on the unit ball, to which directions and normals go by different maps.
Point3 onBall(const Ellipsoid& ellipsoid, const Point3& direction) {
    return (ellipsoid.axes.transpose() * direction).cwiseQuotient(ellipsoid.radii);
}

Point3 normalOnBall(const Ellipsoid& ellipsoid, const Point3& normal) {
    return (ellipsoid.axes.transpose() * normal).cwiseProduct(ellipsoid.radii).stableNormalized();
}

/// The image of the great circle about `pole`, whose first half is the one nearer to `towards`.
Ellipse greatCircle(const Ellipsoid& ellipsoid, const Point3& pole, const Point3& towards) {
    const Point3 hinge = cross(towards, pole);
    const Point3 across = hinge.norm() > 1e-9 ? hinge.normalized() : perpendicularTo(pole);
    const Eigen::Matrix3d stretch = ellipsoid.axes * ellipsoid.radii.asDiagonal();
    return {ellipsoid.centre, stretch * across, stretch * cross(pole, across)};
}

} // namespace

Curve Ellipse::arc(double from, double to) const {
    const int chords = static_cast<int>(std::ceil(std::abs(to - from) * 20));
    Curve curve;
    for (int i = 0; i <= chords; ++i) {
        const double t = std::lerp(from, to, static_cast<double>(i) / chords);
        curve.emplace_back(centre + across * std::cos(t) + up * std::sin(t));
    }
    return curve;
}

Curve Ellipse::whole() const {
    return arc(0, 2 * std::numbers::pi);
}

Box3 Ellipsoid::bounds() const {
    return Box3::around(centre, (axes * radii.asDiagonal()).eval().rowwise().hypotNorm());
}

Ellipse Ellipsoid::outline(const Point3& view, const Point3& normal) const {
    return greatCircle(*this, onBall(*this, view.stableNormalized()).stableNormalized(),
                       -normalOnBall(*this, normal));
}

Ellipse Ellipsoid::section(const Point3& normal, const Point3& view) const {
    return greatCircle(*this, normalOnBall(*this, normal),
                       onBall(*this, view.stableNormalized()).stableNormalized());
}

bool Ellipsoid::hides(const Point3& point, const Point3& view) const {
    const Point3 from = onBall(*this, point - centre);
    const Point3 along = onBall(*this, view.stableNormalized()).stableNormalized();
    return from.squaredNorm() > 1 && from.dot(along) < 0 && cross(from, along).squaredNorm() < 1;
}

} // namespace zigzag
