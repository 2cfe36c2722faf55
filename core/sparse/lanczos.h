#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/sparse_matrix.h"

#include <optional>
#include <utility>

namespace zigzag {

/// The least and the greatest Ritz value of SAS, for a symmetric A and a diagonal S, which is I if `scale` is
/// empty. It goes on from a random vector until both have settled, or for `mostSteps`. Nothing if it is
/// abandoned, or if the numbers overflow.
std::optional<std::pair<double, double>>
extremeRitzValues(const SparseMatrix& a, const Eigen::VectorXd& scale, int mostSteps, const Proceed& proceed);

} // namespace zigzag
