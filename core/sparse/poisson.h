#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/sparse_matrix.h"

#include <optional>

namespace zigzag {

/// The inner points of a line, a square or a cube. The first coordinate changes fastest.
struct PoissonGrid {
    int dimensions = 2;
    Index side = 1;
    double factor = 1; ///< Of the matrix, such as 1/h². Never 0.

    bool operator==(const PoissonGrid&) const = default;

    Index unknowns() const;
    /// Of the second difference along one axis, for a mode from 1 to `side`. Those of A are sums of these,
    /// times `factor`.
    double axisEigenvalue(Index mode) const;
};

/// 2, 4 or 6 on the diagonal, and −1 for each neighbour, times the factor.
SparseMatrix poissonMatrix(const PoissonGrid& grid);

/// A⁻¹b, directly. Nothing if it is abandoned.
std::optional<Eigen::VectorXd> solvePoisson(const PoissonGrid& grid, Eigen::VectorXd b,
                                            const Proceed& proceed);

} // namespace zigzag
