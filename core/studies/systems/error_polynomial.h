#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/tridiagonal.h"

#include <optional>
#include <vector>

namespace zigzag {

/// P(λ) = Π(1 − λ/θ) over its roots θ, so that P(0) = 1.
struct ErrorPolynomial {
    Eigen::VectorXd roots;

    /// It may be infinite, but does not overflow on the way.
    double at(double lambda) const;
};

/// Of all with this degree, the one that is least on the whole of [low, high], which must not hold 0.
ErrorPolynomial chebyshevPolynomial(double low, double high, int degree);

/// That of exact steps of steepest descent on `a`, from the residual r. It has fewer roots if r vanishes.
ErrorPolynomial steepestPolynomial(const Tridiagonal& a, Eigen::VectorXd r, int degree);

/// For each of the rising `sizes`, where the leading block of that size has eigenvalues: the middle of each
/// gap between two of the rising `edges` that holds any. The work is one division for each row and edge.
/// Nothing if it is abandoned.
std::optional<std::vector<Eigen::VectorXd>> roughEigenvalues(const Tridiagonal& t,
                                                             const std::vector<int>& sizes,
                                                             const Eigen::ArrayXd& edges,
                                                             const Proceed& proceed);

} // namespace zigzag
