#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/sparse_matrix.h"

#include <optional>
#include <vector>

namespace zigzag {

/// The choices of `preconditioner:`, with A = L + D + Lᵀ.
enum class Preconditioner {
    None,
    Jacobi,             ///< M = D.
    Ssor,               ///< M = (D + ωL)D⁻¹(D + ωL)ᵀ / (ω(2 − ω)).
    IncompleteCholesky, ///< IC(0): M agrees with A wherever A is not zero.
};

/// M = (I + E)P(I + E)ᵀ, with E strictly lower triangular and P diagonal. Every preconditioner has this form,
/// which takes no roots, so that fractions last.
template <typename Scalar>
struct Factors {
    using Column = Eigen::Matrix<Scalar, Eigen::Dynamic, 1>;

    // E, by rows. All three are empty under Jacobi.
    std::vector<std::int32_t> firstEntry;
    std::vector<std::int32_t> columns;
    std::vector<Scalar> entries;
    Column pivots; ///< P.
    Number shift;  ///< The σ of A + σD, where A's own incomplete factors do not exist.

    /// z = M⁻¹r.
    void solve(const Column& r, Column& z) const;
    /// v ← (I + E)⁻¹v.
    void solveLower(Column& v) const;
    /// (I + E)ᵀv.
    Column upperTimes(const Column& v) const;
};

// Nothing if it is cancelled, or if A's diagonal has a zero or, for incomplete Cholesky, a negative entry.
// Without a preconditioner M = I.
std::optional<Factors<Number>> factorise(const Matrix& a, Preconditioner kind, const Number& omega,
                                         const Cancelled& cancelled);
std::optional<Factors<double>> factorise(const SparseMatrix& a, Preconditioner kind, const Number& omega,
                                         const Cancelled& cancelled);

/// C⁻¹AC⁻ᵀ with M = CCᵀ and C = (I + E)√P: symmetric, and with the eigenvalues of M⁻¹A. The error there is
/// Cᵀe. Nothing if it is cancelled, or if M is not positive definite.
std::optional<Eigen::MatrixXd> preconditionedMatrix(Eigen::MatrixXd a, const Factors<double>& m,
                                                    const Cancelled& cancelled);

} // namespace zigzag
