#pragma once

#include "core/sparse/sparse_matrix.h"

#include <type_traits>

// What lets an algorithm be written once, for a dense matrix of Numbers and for a sparse one of doubles.
namespace zigzag {

/// As SparseMatrix::Row.
struct DenseRow {
    const Matrix& matrix;
    Index index = 0;

    template <typename Visit>
    void forEachEntry(Visit visit) const {
        for (Index j = 0; j < matrix.cols(); ++j) {
            if (!matrix(index, j).isZero()) {
                visit(j, matrix(index, j));
            }
        }
    }
};

template <typename Visit>
void forEachRow(const Matrix& a, Visit visit) {
    for (Index i = 0; i < a.rows(); ++i) {
        visit(DenseRow{a, i});
    }
}

template <typename Visit>
void forEachRow(const SparseMatrix& a, Visit visit) {
    a.forEachRow(visit);
}

/// The number as a Number or as a double.
template <typename Scalar>
Scalar scalarOf(const Number& number) {
    if constexpr (std::is_same_v<Scalar, Number>) {
        return number;
    } else {
        return number.toDouble();
    }
}

} // namespace zigzag
