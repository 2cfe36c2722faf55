#include "core/sparse/factors.h"

#include "core/sparse/rows.h"

namespace zigzag {
namespace {

enum class CopiedPart { Diagonal, Triangle };

/// L in the place of E, and D in that of P.
template <typename Scalar, typename AnyMatrix>
Factors<Scalar> lowerTriangle(const AnyMatrix& a, Index n, CopiedPart part) {
    Factors<Scalar> m;
    m.pivots.setZero(n);
    std::size_t count = 0;
    forEachRow(a, [&](const auto& row) {
        row.forEachEntry([&](Index j, const Scalar& value) {
            count += j < row.index ? 1 : 0;
            if (j == row.index) {
                m.pivots[j] = value;
            }
        });
    });
    if (part == CopiedPart::Diagonal) {
        return m;
    }
    m.columns.reserve(count);
    m.entries.reserve(count);
    m.firstEntry.resize(n + 1);
    forEachRow(a, [&](const auto& row) {
        row.forEachEntry([&](Index j, const Scalar& value) {
            if (j < row.index) {
                m.columns.push_back(static_cast<std::int32_t>(j));
                m.entries.push_back(value);
            }
        });
        m.firstEntry[row.index + 1] = static_cast<std::int32_t>(m.columns.size());
    });
    return m;
}

/// Turns L and D into the incomplete factors of A + σD. False at a pivot that is not positive. Saad,
/// Iterative Methods for Sparse Linear Systems, section 10.3.2.
template <typename Scalar>
bool eliminate(Factors<Scalar>& m, const Cancelled& cancelled) {
    constexpr Index workPerLook = 1 << 16;
    const auto growth = scalarOf<Scalar>(1 + m.shift);
    std::vector<Scalar> scaled(m.pivots.size()); // e_ik p_k, in the present row.
    Index work = 0;
    for (Index i = 0; i < m.pivots.size(); ++i) {
        Scalar pivot = m.pivots[i] * growth;
        for (auto at = m.firstEntry[i]; at < m.firstEntry[i + 1]; ++at) {
            const Index j = m.columns[at];
            Scalar rest = m.entries[at]; // a_ij − Σ e_ik p_k e_jk
            for (auto above = m.firstEntry[j]; above < m.firstEntry[j + 1]; ++above) {
                rest -= scaled[m.columns[above]] * m.entries[above];
            }
            work += 1 + m.firstEntry[j + 1] - m.firstEntry[j];
            m.entries[at] = rest / m.pivots[j];
            pivot -= rest * m.entries[at];
            scaled[j] = rest;
        }
        for (auto at = m.firstEntry[i]; at < m.firstEntry[i + 1]; ++at) {
            scaled[m.columns[at]] = 0;
        }
        if (!(pivot > 0) || (work > workPerLook && cancelled())) {
            return false;
        }
        work = work > workPerLook ? 0 : work;
        m.pivots[i] = pivot;
    }
    return true;
}

template <typename Scalar, typename AnyMatrix>
std::optional<Factors<Scalar>> factorsOf(const AnyMatrix& a, Index n, Preconditioner kind,
                                         const Number& omega, const Cancelled& cancelled) {
    if (kind == Preconditioner::None) {
        return Factors<Scalar>{.pivots = Factors<Scalar>::Column::Ones(n)};
    }
    Factors<Scalar> m = lowerTriangle<Scalar>(
        a, n, kind == Preconditioner::Jacobi ? CopiedPart::Diagonal : CopiedPart::Triangle);
    const bool eliminates = kind == Preconditioner::IncompleteCholesky;
    if (std::any_of(m.pivots.begin(), m.pivots.end(),
                    [&](const Scalar& entry) { return eliminates ? !(entry > 0) : entry == 0; })) {
        return std::nullopt;
    }
    if (kind == Preconditioner::Ssor) { // E = ωLD⁻¹, P = D / (ω(2 − ω))
        const auto weight = scalarOf<Scalar>(omega);
        for (std::size_t at = 0; at < m.entries.size(); ++at) {
            m.entries[at] *= weight / m.pivots[m.columns[at]];
        }
        m.pivots /= weight * (2 - weight);
    }
    // Manteuffel (1980). A + σD ends up diagonally dominant, and then the factors exist.
    while (eliminates && !eliminate(m, cancelled)) {
        const Number shift = m.shift.isZero() ? Number(1) / 1000 : 2 * m.shift;
        if (cancelled() || !shift.isFinite()) {
            return std::nullopt;
        }
        m = lowerTriangle<Scalar>(a, n, CopiedPart::Triangle);
        m.shift = shift;
    }
    return m;
}

} // namespace

template <typename Scalar>
void Factors<Scalar>::solveLower(Column& v) const {
    for (Index i = 0; i + 1 < std::ssize(firstEntry); ++i) {
        Scalar rest = v[i];
        for (auto at = firstEntry[i]; at < firstEntry[i + 1]; ++at) {
            rest -= entries[at] * v[columns[at]];
        }
        v[i] = rest;
    }
}

template <typename Scalar>
void Factors<Scalar>::solve(const Column& r, Column& z) const {
    if (entries.empty()) {
        z = r.cwiseQuotient(pivots);
        return;
    }
    z = r;
    solveLower(z);
    z = z.cwiseQuotient(pivots);
    for (Index i = z.size() - 1; i > 0; --i) {
        const Scalar known = z[i];
        for (auto at = firstEntry[i]; at < firstEntry[i + 1]; ++at) {
            z[columns[at]] -= entries[at] * known;
        }
    }
}

template <typename Scalar>
typename Factors<Scalar>::Column Factors<Scalar>::upperTimes(const Column& v) const {
    Column product = v;
    for (Index i = 0; i + 1 < std::ssize(firstEntry); ++i) {
        for (auto at = firstEntry[i]; at < firstEntry[i + 1]; ++at) {
            product[columns[at]] += entries[at] * v[i];
        }
    }
    return product;
}

template struct Factors<Number>;
template struct Factors<double>;

std::optional<Factors<Number>> factorise(const Matrix& a, Preconditioner kind, const Number& omega,
                                         const Cancelled& cancelled) {
    return factorsOf<Number>(a, a.rows(), kind, omega, cancelled);
}

std::optional<Factors<double>> factorise(const SparseMatrix& a, Preconditioner kind, const Number& omega,
                                         const Cancelled& cancelled) {
    return factorsOf<double>(a, a.size(), kind, omega, cancelled);
}

std::optional<Eigen::MatrixXd> preconditionedMatrix(Eigen::MatrixXd a, const Factors<double>& m,
                                                    const Cancelled& cancelled) {
    if (!(m.pivots.array() > 0).all()) {
        return std::nullopt;
    }
    const Eigen::VectorXd roots = m.pivots.cwiseSqrt();
    Eigen::VectorXd column;
    for (int side = 0; side < 2; ++side) {
        for (Index j = 0; j < a.cols(); ++j) {
            if (cancelled()) {
                return std::nullopt;
            }
            m.solveLower(column = a.col(j));
            a.col(j) = column.cwiseQuotient(roots);
        }
        a.transposeInPlace();
    }
    return a;
}

} // namespace zigzag
