#include "core/matrix_market/any_matrix.h"

#include "core/problem/input_limits.h"

#include <cmath>

namespace zigzag {

bool AnyMatrix::isKeptInNumbers(Index rows, Index columns) {
    return rows <= limits::constraints && columns <= (rows == 1 ? limits::constraints : limits::variables);
}

Index AnyMatrix::rows() const {
    if (const auto* numbers = std::get_if<Matrix>(&entries)) {
        return numbers->rows();
    }
    const auto* column = std::get_if<Eigen::VectorXd>(&entries);
    return column != nullptr ? column->size() : std::get<SparseMatrix>(entries).size();
}

Index AnyMatrix::columns() const {
    if (const auto* numbers = std::get_if<Matrix>(&entries)) {
        return numbers->cols();
    }
    return std::holds_alternative<SparseMatrix>(entries) ? rows() : 1;
}

Eigen::VectorXd AnyMatrix::asDoubles() && {
    if (const auto* numbers = std::get_if<Matrix>(&entries)) {
        return toDoubles(*numbers).reshaped();
    }
    return std::get<Eigen::VectorXd>(std::move(entries));
}

bool AnyMatrix::scale(const Number& factor) {
    if (auto* numbers = std::get_if<Matrix>(&entries)) {
        *numbers *= factor;
        return isFinite(numbers->reshaped());
    }
    if (auto* column = std::get_if<Eigen::VectorXd>(&entries)) {
        *column *= factor.toDouble();
        return column->allFinite();
    }
    if (factor.isZero()) {
        *this = diagonalOf(constantColumn(rows(), 0));
    }
    auto& sparse = std::get<SparseMatrix>(entries);
    sparse.scale(factor.toDouble());
    return std::isfinite(sparse.largestRowSum());
}

AnyMatrix diagonalOf(AnyMatrix vector) {
    const Index n = vector.rows();
    if (n <= limits::variables) {
        Matrix matrix(n, n);
        matrix.diagonal() = std::get<Matrix>(vector.entries);
        return {std::move(matrix)};
    }
    const Eigen::VectorXd diagonal = std::move(vector).asDoubles();
    SparseMatrix matrix;
    for (std::int32_t i = 0; i < n; ++i) {
        const SparseMatrix::Entry entry{i, diagonal[i]};
        matrix.addRow({&entry, 1});
    }
    return {std::move(matrix)};
}

AnyMatrix constantColumn(Index size, int value) {
    return columnOf(size, [value](Index /*i*/) { return Number(value); });
}

} // namespace zigzag
