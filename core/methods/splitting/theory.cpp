// What is known of a splitting before its first sweep.

#include "core/methods/engine/stepper.h"
#include "core/methods/splitting/parts.h"
#include "core/problem/sparse_system.h"
#include "core/sparse/lanczos.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace zigzag::splitting {
namespace {

/// ρ² of Jacobi's iteration, if A is symmetric positive definite and that is below 1.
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

/// The same of a large system. Jacobi's T is I − D⁻¹A, and D⁻¹A has the eigenvalues of D^−½ A D^−½.
std::optional<Number> jacobiRadiusSquared(const Task& task, const Eigen::VectorXd& diagonal) {
    constexpr int mostSteps = 1000;
    const SparseSystem& system = *task.problem.sparse;
    if (!system.symmetric || diagonal.minCoeff() <= 0) {
        return std::nullopt;
    }
    const auto& spectrum = task.sparseDiagnosis->spectrum;
    const auto ends = spectrum && diagonal.minCoeff() == diagonal.maxCoeff()
                          ? std::pair(spectrum->smallest / diagonal[0], spectrum->largest / diagonal[0])
                          : extremeRitzValues(system.a, diagonal.cwiseSqrt().cwiseInverse(), mostSteps,
                                              [&](double /*share*/) { return !task.cancelled(); });
    const double radius = ends ? std::max(1 - ends->first, ends->second - 1) : 1;
    return radius < 1 - 1e-15 ? std::optional(Number(radius * radius)) : std::nullopt;
}

/// The ω with the least spectral radius, if one is below 1 and A is small enough to search for it.
/// Young's ω is the best only where A is consistently ordered, as a tridiagonal A is.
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

/// ρ(T) of a consistently ordered A; Young (1950).
double radiusFromJacobis(const Sweep& sweep, double jacobiSquared) {
    const double omega = sweep.omega.toDouble();
    const double discriminant = omega * omega * jacobiSquared - 4 * (omega - 1);
    if (sweep.kind == Kind::Jacobi) {
        return std::sqrt(jacobiSquared);
    }
    return discriminant <= 1e-14
               ? omega - 1
               : std::pow((omega * std::sqrt(jacobiSquared) + std::sqrt(discriminant)) / 2, 2);
}

Iteration begun(Kind kind, const Eigen::VectorXd& diagonal) {
    const auto zero = std::find(diagonal.begin(), diagonal.end(), 0.0);
    return {{kind}, zero != diagonal.end() ? std::optional<Index>(zero - diagonal.begin()) : std::nullopt};
}

void relax(Iteration& iteration, const Settings& settings, const std::optional<Number>& jacobiSquared) {
    iteration.jacobiRadiusSquared = jacobiSquared;
    iteration.sweep.omega =
        settings.number(setting::omega).value_or(jacobiSquared ? youngsOmega(*jacobiSquared) : 1);
}

} // namespace

Number youngsOmega(const Number& radiusSquared) {
    return 2 / (1 + sqrt(1 - radiusSquared));
}

Iteration iterationFor(const Task& task, const Matrix& a, Kind kind) {
    Iteration iteration = begun(kind, toDoubles(Vector(a.diagonal())));
    if (kind == Kind::Sor) {
        relax(iteration, task.settings, jacobiRadiusSquared(a, *task.diagnosis));
    }
    if (task.purpose == Purpose::Show && !iteration.zeroOnDiagonal) {
        iteration.radius = iteration.sweep.spectralRadius(a);
        iteration.bestOmega = kind == Kind::Sor ? bestOmega(a, iteration.jacobiRadiusSquared) : std::nullopt;
    }
    return iteration;
}

Iteration iterationFor(const Task& task, const SparseMatrix& a, Kind kind) {
    const Eigen::VectorXd diagonal = a.diagonal();
    const bool isGrid = task.problem.sparse->grid.has_value();
    Iteration iteration = begun(kind, diagonal);
    const bool choosesOmega = kind == Kind::Sor && !task.settings.number(setting::omega);
    const auto squared = isGrid || choosesOmega ? jacobiRadiusSquared(task, diagonal) : std::nullopt;
    if (kind == Kind::Sor) {
        relax(iteration, task.settings, squared);
    }
    if (isGrid && squared) {
        iteration.radius = radiusFromJacobis(iteration.sweep, squared->toDouble());
        iteration.bestOmega =
            kind == Kind::Sor ? std::optional(youngsOmega(*squared).toDouble()) : std::nullopt;
    }
    return iteration;
}

} // namespace zigzag::splitting
