#include "core/math/spectrum.h"

#include "core/math/elimination.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace zigzag {
namespace {

using Solver = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>;

constexpr Index exactSizeLimit = 30;
constexpr Index exactEigenvalueSizeLimit = 12;

Index nullity(const Matrix& a) {
    return a.cols() - std::ssize(independentColumns(a));
}

Signature indefinite(const Matrix& s) {
    return {.hasPositive = true, .hasNegative = true, .zeros = nullity(s)};
}

/// By Sylvester's law of inertia, the pivots of S = LDLᵀ have the signs of the eigenvalues. Nothing if the
/// fractions do not last.
std::optional<Signature> exactSignature(const Matrix& s) {
    Matrix rest = s;
    Signature signature;
    for (Index k = 0; k < s.rows(); ++k) {
        const Vector column = rest.col(k).tail(s.rows() - k);
        if (!isExact(column)) {
            return std::nullopt;
        }
        const Number& pivot = column[0];
        signature.hasPositive |= pivot.sign() > 0;
        signature.hasNegative |= pivot.sign() < 0;
        signature.zeros += pivot.isZero() ? 1 : 0;
        if ((pivot.isZero() && !isZero(column)) || (signature.hasPositive && signature.hasNegative)) {
            return indefinite(s);
        }
        for (Index j = 1; j < column.size() && !pivot.isZero(); ++j) {
            const Number factor = column[j] / pivot;
            for (Index i = j; i < column.size(); ++i) {
                rest(k + i, k + j) -= factor * column[i];
            }
        }
    }
    return signature;
}

/// Scaling the diagonal to ±1 keeps the signs of the eigenvalues, and lets one tolerance fit every matrix.
Signature roundedSignature(const Matrix& s) {
    Eigen::MatrixXd scaled = toDoubles(s);
    const Eigen::VectorXd root = scaled.diagonal().cwiseAbs().cwiseSqrt();
    for (Index j = 0; j < s.cols(); ++j) {
        for (Index i = 0; i < s.rows(); ++i) {
            scaled(i, j) = scaled(i, j) == 0 ? 0 : scaled(i, j) / root[i] / root[j];
        }
    }
    // A semidefinite matrix has s_ij² ≤ s_ii s_jj.
    if (!(scaled.array().abs() < 2).all()) {
        return indefinite(s);
    }
    const Eigen::ArrayXd values = Solver(scaled, Eigen::EigenvaluesOnly).eigenvalues();
    const double rounding = 4 * std::sqrt(static_cast<double>(s.rows())) *
                            std::numeric_limits<double>::epsilon() * values.abs().maxCoeff();
    return {.hasPositive = (values > rounding).any(),
            .hasNegative = (values < -rounding).any(),
            .zeros = (values.abs() <= rounding).count()};
}

template <typename Key>
std::vector<Index> orderBy(Index count, Key key) {
    std::vector<Index> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index i, Index j) { return key(i) < key(j); });
    return order;
}

std::vector<Index> orderBySize(const Eigen::VectorXd& values) {
    return orderBy(values.size(), [&](Index i) { return std::abs(values[i]); });
}

/// Eigenvalues far below the largest drown in its rounding, but are the large ones of the inverse.
void sharpenSmallValues(const Matrix& s, Eigen::VectorXd& values) {
    const double largest = values.cwiseAbs().maxCoeff();
    if (values.cwiseAbs().minCoeff() > 1e-9 * largest) {
        return;
    }
    const auto inverse = solveLinear(s, Matrix(Matrix::Identity(s.rows(), s.cols())));
    if (!inverse || !toDoubles(*inverse).allFinite()) {
        return;
    }
    const Eigen::VectorXd reciprocals = Solver(toDoubles(*inverse), Eigen::EigenvaluesOnly).eigenvalues();
    const std::vector<Index> rising = orderBySize(values);
    const std::vector<Index> source = orderBySize(reciprocals);
    for (Index i = 0; i < values.size(); ++i) {
        const double reciprocal = reciprocals[source[values.size() - 1 - i]];
        if (std::abs(reciprocal / reciprocals[source.back()]) > std::abs(values[rising[i]]) / largest) {
            values[rising[i]] = 1 / reciprocal;
        }
    }
}

/// The first convergent of the continued fraction that is within `tolerance`, if it is short.
std::optional<Number> nearbyFraction(double value, double tolerance) {
    constexpr double longest = 1e12;
    constexpr double longestDenominator = 1e4;
    std::pair<double, double> before{0, 1};
    std::pair<double, double> last{1, 0};
    double rest = value;
    while (std::abs(rest) < longest) {
        const double whole = std::floor(rest);
        rest = 1 / (rest - whole);
        before =
            std::exchange(last, {whole * last.first + before.first, whole * last.second + before.second});
        if (last.second > longestDenominator) {
            break;
        }
        if (std::abs(last.first / last.second - value) <= tolerance) {
            return Number(std::llround(last.first)) / std::llround(last.second);
        }
    }
    return std::nullopt;
}

/// Replaces each eigenvalue by a nearby fraction λ, if S − λI proves to be as singular as it then must be.
void recogniseFractions(const Matrix& s, Vector& values) {
    const Eigen::ArrayXd rounded = toDoubles(values);
    const double tolerance = 1e-13 * rounded.abs().maxCoeff();
    for (Index i = 0; i < values.size(); ++i) {
        const auto guess = nearbyFraction(rounded[i], tolerance);
        if (!guess) {
            continue;
        }
        Matrix shifted = s;
        shifted.diagonal().array() -= *guess;
        if (nullity(shifted) >= std::max<Index>(1, ((rounded - rounded[i]).abs() <= 2 * tolerance).count())) {
            values[i] = *guess;
        }
    }
}

bool holdsFractions(const Matrix& a) {
    return std::all_of(a.data(), a.data() + a.size(), [](const Number& entry) { return entry.isExact(); });
}

Spectrum unsortedSpectrum(const Matrix& s, Index zeros) {
    const Eigen::MatrixXd doubles = toDoubles(s);
    if (doubles.isDiagonal(0)) {
        return {s.diagonal(), Eigen::MatrixXd::Identity(s.rows(), s.cols())};
    }
    const Solver solver(doubles);
    Eigen::VectorXd values = solver.eigenvalues();
    if (zeros == 0) {
        sharpenSmallValues(exactIfSmall(s), values);
    }
    const std::vector<Index> rising = orderBySize(values);
    for (Index i = 0; i < zeros; ++i) {
        values[rising[i]] = 0;
    }
    Spectrum spectrum{inexactVector(values), solver.eigenvectors()};
    if (s.rows() <= exactEigenvalueSizeLimit && holdsFractions(s)) {
        recogniseFractions(s, spectrum.values);
    }
    return spectrum;
}

} // namespace

Matrix exactIfSmall(const Matrix& a) {
    return a.rows() <= exactSizeLimit ? a : inexactMatrix(toDoubles(a));
}

Signature signatureOf(const Matrix& symmetric) {
    const Matrix s = exactIfSmall(symmetric);
    const auto exact = exactSignature(s);
    return exact ? *exact : roundedSignature(s);
}

bool isPositiveDefinite(const Matrix& a) {
    const Signature signature = signatureOf(symmetricPart(exactIfSmall(a)));
    return !signature.hasNegative && signature.zeros == 0;
}

Matrix symmetricPart(const Matrix& a) {
    return a == a.transpose() ? a : Matrix(a / Number(2) + a.transpose() / Number(2));
}

std::optional<double> spectralRadius(const Eigen::MatrixXd& a) {
    if (!a.allFinite()) {
        return std::nullopt;
    }
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(a, false);
    const double radius = solver.info() == Eigen::Success ? solver.eigenvalues().cwiseAbs().maxCoeff() : -1;
    return radius >= 0 && std::isfinite(radius) ? std::optional(radius) : std::nullopt;
}

Spectrum spectrumOf(const Matrix& symmetric, Index zeros) {
    const Spectrum unsorted = unsortedSpectrum(symmetric, zeros);
    const auto order = orderBy(symmetric.rows(), [&](Index i) { return unsorted.values[i].toDouble(); });
    Spectrum sorted = unsorted;
    for (Index i = 0; i < symmetric.rows(); ++i) {
        sorted.values[i] = unsorted.values[order[i]];
        sorted.vectors.col(i) = unsorted.vectors.col(order[i]);
    }
    return sorted;
}

} // namespace zigzag
