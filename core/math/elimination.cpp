#include "core/math/elimination.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace zigzag {
namespace {

/// Fractions are slow, and in a large dense matrix they outgrow their digits anyway. After this many
/// multiplications the elimination goes on in doubles.
constexpr Index exactWorkLimit = 40'000;

double sizeOf(const Number& value) {
    return std::abs(value.toDouble());
}

/// A matrix on its way to row echelon form.
class Echelon {
public:
    explicit Echelon(Matrix a)
        : a_(std::move(a)), cancelled_(toDoubles(a_).cwiseAbs()),
          rounding_(32 * static_cast<double>(a_.rows()) * std::numeric_limits<double>::epsilon()) {}

    /// Clears `column` below the next pivot. False if it has none, and so depends on the columns before it.
    bool eliminate(Index column) {
        const auto row = pivotRow(column);
        if (!row) {
            return false;
        }
        if (*row != rank_) {
            a_.row(*row).swap(a_.row(rank_));
            cancelled_.row(*row).swap(cancelled_.row(rank_));
            rowSize_.row(*row).swap(rowSize_.row(rank_));
            sign_ = -sign_;
        }
        subtractPivotRow(column);
        ++rank_;
        return true;
    }

    /// Makes the leading square upper triangular. False if it is singular.
    bool triangulate() {
        measureRows(a_.rows());
        while (rank_ < a_.rows() && eliminate(rank_)) {
        }
        return rank_ == a_.rows();
    }

    /// Pivots are compared relative to the first `columns` entries of their rows.
    void measureRows(Index columns) {
        rowSize_ = Eigen::VectorXd::Ones(a_.rows());
        if (columns > 0) {
            rowSize_ = cancelled_.leftCols(columns).rowwise().maxCoeff();
        }
    }

    Number pivotProduct() const {
        Number result = sign_;
        for (Index i = 0; i < rank_; ++i) {
            result *= a_(i, i);
        }
        return result;
    }

    /// Solves the triangle for the columns to its right.
    Matrix substituteBack() {
        for (Index column = rank_; column < a_.cols(); ++column) {
            for (Index i = rank_ - 1; i >= 0; --i) {
                if (a_(i, column).isZero()) {
                    continue;
                }
                a_(i, column) /= a_(i, i);
                for (Index row = 0; row < i; ++row) {
                    if (!a_(row, i).isZero()) {
                        const Number term = a_(row, i) * a_(i, column);
                        subtract(row, column, term, sizeOf(term));
                    }
                }
                limitExactWork();
            }
        }
        return a_.rightCols(a_.cols() - rank_);
    }

private:
    std::optional<Index> pivotRow(Index column) const {
        const auto weight = [&](Index row) { return sizeOf(a_(row, column)) / rowSize_[row]; };
        std::optional<Index> best;
        for (Index row = rank_; row < a_.rows(); ++row) {
            if (!a_(row, column).isZero() && (!best || weight(row) > weight(*best))) {
                best = row;
            }
        }
        return best;
    }

    void subtractPivotRow(Index pivotColumn) {
        const double pivotSize = sizeOf(a_(rank_, pivotColumn));
        std::vector<std::pair<Index, Number>> factors;
        for (Index row = rank_ + 1; row < a_.rows(); ++row) {
            if (!a_(row, pivotColumn).isZero()) {
                factors.emplace_back(row, a_(row, pivotColumn) / a_(rank_, pivotColumn));
            }
        }
        for (Index column = pivotColumn + 1; column < a_.cols(); ++column) {
            const Number above = a_(rank_, column);
            if (above.isZero()) {
                continue;
            }
            const double share = sizeOf(above) / pivotSize;
            for (const auto& [row, factor] : factors) {
                // The term inherits the rounding of both its factors.
                const double inherited = std::max(sizeOf(factor) * cancelled_(rank_, column),
                                                  share * cancelled_(row, pivotColumn));
                subtract(row, column, factor * above, inherited);
            }
            limitExactWork();
        }
    }

    void subtract(Index row, Index column, const Number& term, double termSize) {
        Number& entry = a_(row, column);
        double& cancelled = cancelled_(row, column);
        entry -= term;
        cancelled = std::max(cancelled, termSize);
        if (term.isExact()) {
            ++exactWork_;
        }
        if (!entry.isExact() && entry.isFinite() && sizeOf(entry) <= rounding_ * cancelled) {
            entry = Number(0.0);
        }
    }

    void limitExactWork() {
        if (exactWork_ > exactWorkLimit) {
            a_ = inexactMatrix(toDoubles(a_));
            exactWork_ = 0;
        }
    }

    Matrix a_;
    /// The largest term that went into each entry. It scales with the entry's row and column, and what is far
    /// below it is rounding.
    Eigen::MatrixXd cancelled_;
    Eigen::VectorXd rowSize_;
    double rounding_;
    Index rank_ = 0;
    Index exactWork_ = 0;
    int sign_ = 1;
};

} // namespace

Number determinant(const Matrix& a) {
    Echelon echelon(a);
    return echelon.triangulate() ? echelon.pivotProduct() : Number();
}

std::vector<Number> leadingMinors(const Matrix& a) {
    // Row k is reduced against the rows above it alone, so that the leading block of order k + 1 keeps its
    // determinant but for the sign. The rows of A are the columns of `u`, which is faster.
    Matrix u = a.transpose();
    int sign = 1;
    std::vector<Number> minors;
    for (Index k = 0; k < u.cols(); ++k) {
        for (Index j = 0; j < k; ++j) {
            if (u(j, k).isZero()) {
                continue;
            }
            if (u(j, j).isZero() || (!u(j, k).isExact() && sizeOf(u(j, k)) > sizeOf(u(j, j)))) {
                u.col(j).swap(u.col(k));
                sign = -sign;
            }
            const Number factor = u(j, k) / u(j, j);
            for (Index i = j; i < u.rows(); ++i) {
                u(i, k) -= factor * u(i, j);
            }
        }
        Number minor = sign;
        for (Index i = 0; i <= k && !minor.isZero(); ++i) {
            minor = u(i, i).isZero() ? u(i, i) : minor * u(i, i);
        }
        minors.push_back(minor);
    }
    return minors;
}

std::optional<Matrix> solveLinear(const Matrix& a, const Matrix& b) {
    Matrix augmented(a.rows(), a.cols() + b.cols());
    augmented.leftCols(a.cols()) = a;
    augmented.rightCols(b.cols()) = b;
    Echelon echelon(std::move(augmented));
    if (!echelon.triangulate()) {
        return std::nullopt;
    }
    return echelon.substituteBack();
}

std::optional<Vector> solveLinear(const Matrix& a, const Vector& b) {
    const auto x = solveLinear(a, Matrix(b));
    return x ? std::optional<Vector>(x->col(0)) : std::nullopt;
}

std::vector<Index> independentColumns(const Matrix& a, const std::vector<Index>& candidates) {
    Matrix chosen(a.rows(), std::ssize(candidates));
    for (Index i = 0; i < chosen.cols(); ++i) {
        chosen.col(i) = a.col(candidates[i]);
    }
    Echelon echelon(std::move(chosen));
    echelon.measureRows(std::ssize(candidates));
    std::vector<Index> kept;
    for (Index i = 0; i < std::ssize(candidates); ++i) {
        if (echelon.eliminate(i)) {
            kept.push_back(candidates[i]);
        }
    }
    return kept;
}

std::vector<Index> independentColumns(const Matrix& a) {
    std::vector<Index> all(a.cols());
    std::iota(all.begin(), all.end(), 0);
    return independentColumns(a, all);
}

// x₀ + Rᵀ(RRᵀ)⁻¹(b_R − Rx₀), where R holds the independent rows of A.
std::optional<Vector> nearestSolution(const Matrix& a, const Vector& b, const Vector& start) {
    Matrix augmented(a.rows(), a.cols() + 1);
    augmented.leftCols(a.cols()) = a;
    augmented.col(a.cols()) = b;
    if (const auto kept = independentColumns(augmented); !kept.empty() && kept.back() == a.cols()) {
        return std::nullopt;
    }
    const std::vector<Index> independent = independentColumns(a.transpose());
    Matrix rows(std::ssize(independent), a.cols());
    Vector bounds(rows.rows());
    for (Index i = 0; i < rows.rows(); ++i) {
        // Rows of size 1 keep RRᵀ from overflowing.
        const Vector row = a.row(independent[i]).transpose();
        const Number size = *std::max_element(
            row.begin(), row.end(), [](const Number& u, const Number& v) { return abs(u) < abs(v); });
        rows.row(i) = row.transpose() / size;
        bounds[i] = b[independent[i]] / size;
    }
    const Matrix columns = rows.transpose();
    const auto weights = solveLinear(product(rows, columns), Vector(bounds - product(rows, start)));
    return weights ? std::optional<Vector>(start + product(columns, *weights)) : std::nullopt;
}

} // namespace zigzag
