#include "core/geometry/plane/slice.h"

#include <cmath>

namespace zigzag {
namespace {

/// Gram–Schmidt.
Eigen::MatrixX2d orthonormalPair(const std::vector<Eigen::VectorXd>& directions, Eigen::Index size) {
    Eigen::MatrixX2d pair = Eigen::MatrixX2d::Zero(size, 2);
    const auto given = std::ssize(directions);
    for (Eigen::Index i = 0, found = 0; found < 2 && i < given + size; ++i) {
        Eigen::VectorXd axis =
            i < given ? directions[i].stableNormalized() : Eigen::VectorXd::Unit(size, i - given);
        axis -= pair.col(0) * pair.col(0).dot(axis);
        if (axis.norm() > 1e-7) {
            pair.col(found++) = axis.normalized();
        }
    }
    return pair;
}

} // namespace

Plane planeThrough(const Eigen::VectorXd& point, const std::vector<Eigen::VectorXd>& directions,
                   const Eigen::VectorXd& zero, const Eigen::VectorXd& across) {
    const Eigen::MatrixX2d pair = orthonormalPair(directions, point.size());
    const Point2 shadow = pair.transpose().lazyProduct(across.stableNormalized());
    const Point2 first = shadow.norm() > 1e-7 ? shadow.normalized() : Point2::UnitX();
    Eigen::MatrixX2d axes(point.size(), 2);
    axes << pair.lazyProduct(first), pair.lazyProduct(Point2(-first.y(), first.x()));
    // Of the two ways up, take the one that does not depend on the order of the directions.
    const auto leading = std::find_if(axes.col(1).begin(), axes.col(1).end(),
                                      [](double entry) { return std::abs(entry) > 1e-3; });
    if (leading != axes.col(1).end() && *leading < 0) {
        axes.col(1) *= -1;
    }
    const Point2 offset = axes.transpose().lazyProduct(zero - point);
    return {point + axes.lazyProduct(offset), axes, axes.transpose()};
}

bool isSamePlane(const Plane& a, const Plane& b) {
    return (a.axes - b.axes).norm() <= 1e-9 * a.axes.norm() &&
           (a.origin - b.origin).hypotNorm() <= 1e-11 * std::max(1.0, a.origin.hypotNorm());
}

} // namespace zigzag
