#pragma once

#include "core/sparse/sparse_matrix.h"

#include <variant>

namespace zigzag {

/// A matrix or a vector of any size: `Number`s while it is no larger than one that can be typed, and else a
/// column or a square matrix of doubles.
struct AnyMatrix {
    std::variant<Matrix, Eigen::VectorXd, SparseMatrix> entries;

    static bool isKeptInNumbers(Index rows, Index columns);

    Index rows() const;
    Index columns() const;
    bool isVector() const { return rows() == 1 || columns() == 1; }
    /// It must be a vector.
    Eigen::VectorXd asDoubles() &&;
};

} // namespace zigzag
