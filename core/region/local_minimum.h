#pragma once

#include "core/numerics/smooth_function.h"
#include "core/region/walls.h"
#include "core/run/solution.h"

namespace zigzag {

/// A local minimiser within the walls, to rounding, of a function that curves about as ½‖x‖² does. It is
/// reached by descent from the seed, which need not be feasible. Nothing if that finds no feasible point.
std::optional<Eigen::VectorXd> localMinimum(const SmoothFunction& f, const std::vector<Wall>& walls,
                                            const Eigen::VectorXd& seed, const Cancelled& cancelled);

} // namespace zigzag
