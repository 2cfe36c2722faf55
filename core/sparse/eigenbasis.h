#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/tridiagonal.h"

#include <optional>

namespace zigzag {

/// The eigenvalues of a dense symmetric matrix, and the coordinates of any vector along its eigenvectors.
/// Eigen's solver cannot be abandoned, and takes ten times as long if it has to form the eigenvectors.
class Eigenbasis {
public:
    /// Reads the lower triangle, in 4n³/3 operations. Nothing if it is abandoned, or if an entry is not
    /// finite.
    static std::optional<Eigenbasis> of(Eigen::MatrixXd symmetric, const Proceed& proceed);

    /// Rising.
    const Eigen::VectorXd& values() const { return values_; }
    /// qᵢᵀv for each unit eigenvector, in some 30n² operations. The eigenvectors of a repeated eigenvalue are
    /// any, but always the same.
    Eigen::VectorXd coordinatesOf(Eigen::VectorXd v) const;

private:
    Eigen::MatrixXd normals_; ///< Of the reflections I − τuuᵀ, each below the diagonal in its column.
    Eigen::VectorXd weights_; ///< Their τ.
    Tridiagonal reduced_;
    Eigen::VectorXd values_;
};

} // namespace zigzag
