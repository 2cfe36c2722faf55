#pragma once

#include "core/sparse/poisson.h"
#include "core/sparse/sparse_matrix.h"

#include <optional>

namespace zigzag {

/// Ax = b in doubles, with f(x) = ½xᵀAx − bᵀx + c.
struct SparseSystem {
    SparseMatrix a;
    Eigen::VectorXd b;
    double c = 0;
    /// x*, where it is known: the v of b = A*v, or what the kind of A makes cheap to find.
    std::optional<Eigen::VectorXd> solution;
    std::optional<PoissonGrid> grid; ///< If A is exactly the matrix of this grid.
    bool symmetric = false;
};

/// Fills in `symmetric`, and `solution` if that is cheap.
SparseSystem completed(SparseSystem system);

struct Problem;
/// Of a quadratic's A, whether it is sparse or dense.
Index nonZerosOf(const Problem& problem);
/// The c of a quadratic, likewise.
Number constantTermOf(const Problem& problem);

} // namespace zigzag
