#pragma once

#include "core/geometry/plane/box.h"

namespace zigzag {

/// A plane in the problem's space, with coordinates p on it: x = origin + axes · p.
struct Plane {
    Eigen::VectorXd origin;
    Eigen::MatrixX2d axes;
    /// p = reader · (x − origin). A point off the plane gets the coordinates of its shadow.
    Eigen::Matrix2Xd reader;

    /// The plane of two variables, whose coordinates they are, with the others as in `through`.
    static Plane ofVariables(Eigen::Index first, Eigen::Index second, Eigen::VectorXd through);

    Eigen::VectorXd pointAt(const Point2& p) const {
        return origin + axes.col(0) * p.x() + axes.col(1) * p.y();
    }
    Point2 coordinatesOf(const Eigen::VectorXd& x) const { return reader.lazyProduct(x - origin); }
};

} // namespace zigzag
