#pragma once

#include "core/geometry/plane/plane.h"

namespace zigzag {

/// The plane through `point` that the first two independent `directions` span; axes fill in if there are too
/// few. Its coordinates are orthonormal, so lengths and angles in it are true. They count from the shadow of
/// `zero`, and the first runs along the shadow of `across`, so that they do not turn while the plane stays
/// the same.
Plane planeThrough(const Eigen::VectorXd& point, const std::vector<Eigen::VectorXd>& directions,
                   const Eigen::VectorXd& zero, const Eigen::VectorXd& across);

/// Whether the two have the same coordinates, to rounding.
bool isSamePlane(const Plane& a, const Plane& b);

} // namespace zigzag
