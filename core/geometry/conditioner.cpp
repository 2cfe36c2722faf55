#include "core/geometry/conditioner.h"

#include "core/geometry/round_numbers.h"
#include "core/problem/changes.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// b = Ax* is as long to write as x*, so a very long fraction gives way to a decimal.
Vector writable(Vector x) {
    constexpr std::size_t longestDenominator = 6;
    const auto isShort = [](const Number& entry) {
        return entry.isExact() && entry.denominator().size() <= longestDenominator;
    };
    if (!std::all_of(x.begin(), x.end(), isShort)) {
        const double tolerance = 1e-6 * norm(x);
        for (Number& entry : x) {
            entry = tidyNumber(entry.toDouble(), tolerance);
        }
    }
    return x;
}

/// The nearest multiple of the greatest power of ten that is at most `coarsest`.
Number onDecimalGrid(double value, double coarsest) {
    const double step = std::pow(10.0, std::floor(std::log10(coarsest)));
    return tidyNumber(std::round(value / step) * step, step / 100);
}

} // namespace

bool Conditioner::suits(const std::optional<Diagnosis>& diagnosis) {
    return diagnosis && diagnosis->isSpd() && diagnosis->eigenvalues.size() > 1 && diagnosis->solution &&
           diagnosis->conditionNumber;
}

std::optional<Conditioner> Conditioner::of(const Problem& problem) {
    const std::optional<Diagnosis> diagnosis = diagnose(problem);
    return suits(diagnosis) ? std::optional(Conditioner(problem, *diagnosis)) : std::nullopt;
}

Conditioner::Conditioner(const Problem& problem, const Diagnosis& diagnosis)
    : smallest_(diagnosis.eigenvalues[0].toDouble()), minimiser_(writable(*diagnosis.solution)) {
    const Index n = problem.size();
    Eigen::MatrixXd axes = diagnosis.eigenvectors;
    if (const double excess = diagnosis.conditionNumber->toDouble() - 1; excess > 1e-9) {
        spread_ = problem.minimised().quadratic()->aAsDoubles() / smallest_;
        spread_.diagonal().array() -= 1;
        spread_ /= excess;
    } else {
        // Circles have no axes of their own, and get those of the coordinates.
        axes.setIdentity();
        spread_ = Eigen::VectorXd::LinSpaced(n, 0, 1).asDiagonal();
    }
    const Eigen::VectorXd error = toDoubles(Vector(problem.settings.start - minimiser_));
    flattest_ = std::copysign(1.0, axes.col(0).dot(error)) * axes.col(0);
    steepest_ = std::copysign(1.0, axes.col(n - 1).dot(error)) * axes.col(n - 1);
    distance_ = error.isZero(0) ? std::max(1.0, norm(minimiser_)) : error.stableNorm();
}

void Conditioner::setConditionNumber(Problem& problem, double kappa) const {
    const Index n = spread_.rows();
    // Entries that move by h/2 at most move no eigenvalue by more than nh/2 (Weyl).
    const double coarsest = 0.01 * smallest_ / static_cast<double>(n);
    const double sign = problem.goal == Goal::Maximize ? -1 : 1;
    Matrix a(n, n);
    for (Index i = 0; i < n; ++i) {
        for (Index j = 0; j <= i; ++j) {
            const double entry = sign * smallest_ * ((i == j ? 1 : 0) + (kappa - 1) * spread_(i, j));
            if (!std::isfinite(entry)) {
                return;
            }
            a(i, j) = a(j, i) = onDecimalGrid(entry, coarsest);
        }
    }
    Vector b = product(a, minimiser_);
    setQuadratic(problem, Quadratic(std::move(a), std::move(b), problem.objective.quadratic()->c()));
}

// The worst error is v_min/λ_min ± v_max/λ_max: its residual is halfway between the two axes.
void Conditioner::setWorstStart(Problem& problem, double kappa) const {
    const double offset = distance_ / std::hypot(kappa, 1.0);
    const Eigen::VectorXd start = toDoubles(minimiser_) + offset * (kappa * flattest_ + steepest_);
    const double tolerance = 0.03 * offset / std::sqrt(static_cast<double>(start.size()));
    Settings settings = problem.settings;
    for (Index i = 0; i < start.size(); ++i) {
        settings.start[i] = tidyNumber(start[i], tolerance);
    }
    setSettings(problem, std::move(settings));
}

} // namespace zigzag
