#include "core/geometry/plane/plane.h"

namespace zigzag {

Plane Plane::ofVariables(Eigen::Index first, Eigen::Index second, Eigen::VectorXd through) {
    Eigen::MatrixX2d axes = Eigen::MatrixX2d::Zero(through.size(), 2);
    axes(first, 0) = axes(second, 1) = 1;
    through[first] = through[second] = 0;
    return {std::move(through), axes, axes.transpose()};
}

} // namespace zigzag
