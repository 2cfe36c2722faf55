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
    /// Multiplies every entry. False if one becomes too large.
    bool scale(const Number& factor);
};

/// Calls entry(i), which gives a Number, for each place.
template <typename Entry>
AnyMatrix columnOf(Index size, Entry entry) {
    if (AnyMatrix::isKeptInNumbers(size, 1)) {
        return {Matrix(Vector::NullaryExpr(size, entry))};
    }
    return {
        Eigen::VectorXd(Eigen::VectorXd::NullaryExpr(size, [&](Index i) { return entry(i).toDouble(); }))};
}

AnyMatrix constantColumn(Index size, int value);
/// The square matrix with this column on its diagonal.
AnyMatrix diagonalOf(AnyMatrix vector);

} // namespace zigzag
