#include "core/math/spectrum.h"
#include "core/methods/splitting/parts.h"

#include <cmath>

namespace zigzag::splitting {

// With b = 0 a sweep is just T.
Matrix Sweep::iterationMatrix(const Matrix& a) const {
    const Index n = a.rows();
    Matrix t(n, n);
    for (Index j = 0; j < n; ++j) {
        t.col(j) = (*this)(a, Vector(n), Vector::Unit(n, j));
    }
    return t;
}

std::optional<double> Sweep::spectralRadius(const Matrix& a) const {
    // Scaling the variables so that the diagonal is ±1 changes no eigenvalue, and keeps T's entries of one
    // size.
    const Eigen::MatrixXd entries = toDoubles(a);
    const Eigen::VectorXd scale = entries.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse();
    const Matrix scaled = inexactMatrix(scale.asDiagonal() * entries * scale.asDiagonal());
    return zigzag::spectralRadius(toDoubles(iterationMatrix(scaled)));
}

std::optional<Number> jacobiRadiusSquared(const Matrix& a, const Diagnosis& diagnosis) {
    if (!diagnosis.isSpd()) {
        return std::nullopt;
    }
    if (a.rows() <= 2) {
        return a.rows() == 1 ? Number() : a(0, 1) / a(0, 0) * (a(1, 0) / a(1, 1));
    }
    const auto radius = Sweep{Kind::Jacobi}.spectralRadius(a);
    if (!radius || *radius >= 1 - 1e-13) { // A radius of exactly 1 may come out just below it.
        return std::nullopt;
    }
    return *radius == 0 ? Number() : Number(*radius * *radius);
}

Number youngsOmega(const Number& radiusSquared) {
    return 2 / (1 + sqrt(1 - radiusSquared));
}

// Young's ω is the best only where A is consistently ordered, as a tridiagonal A is.
std::optional<double> bestOmega(const Matrix& a, const std::optional<Number>& jacobiRadiusSquared) {
    constexpr Index largestSearched = 10;
    const std::optional<double> young =
        jacobiRadiusSquared ? std::optional(youngsOmega(*jacobiRadiusSquared).toDouble()) : std::nullopt;
    const Eigen::MatrixXd far = toDoubles(a).triangularView<Eigen::StrictlyUpper>();
    const bool isTridiagonal =
        (far.array() != 0).count() == (far.diagonal(std::min<Index>(1, a.rows() - 1)).array() != 0).count();
    if (young && isTridiagonal) {
        return young;
    }
    if (a.rows() > largestSearched) {
        return std::nullopt;
    }
    double best = 1;
    double least = std::numeric_limits<double>::infinity();
    for (const double spacing : {0.05, 0.0025, 0.000125}) {
        const double middle = best;
        for (int i = -19; i <= 19; ++i) {
            const double omega = middle + i * spacing;
            if (const double radius = Sweep{Kind::Sor, Number(omega)}.spectralRadius(a).value_or(least);
                radius < least) {
                least = radius;
                best = omega;
            }
        }
    }
    return least < 1 - 1e-9 ? std::optional(best) : std::nullopt;
}

} // namespace zigzag::splitting
