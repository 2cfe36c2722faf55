#include "core/matrix_market/any_matrix.h"

#include "core/problem/input_limits.h"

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

} // namespace zigzag
