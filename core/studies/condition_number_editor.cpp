#include "core/studies/condition_number_editor.h"

#include "core/geometry/plane/round_numbers.h"
#include "core/language/writing/changes.h"
#include "core/math/spectrum.h"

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

/// A symmetric matrix, rounded to the greatest power of ten that is at most `coarsest`.
Matrix onDecimalGrid(const Eigen::MatrixXd& exact, double coarsest) {
    const double step = std::pow(10.0, std::floor(std::log10(coarsest)));
    Matrix a(exact.rows(), exact.cols());
    for (Index i = 0; i < a.rows(); ++i) {
        for (Index j = 0; j <= i; ++j) {
            a(i, j) = a(j, i) = tidyNumber(std::round(exact(i, j) / step) * step, step / 100);
        }
    }
    return a;
}

/// The matrix in as few decimals as keep its axes, and the ends of its spectrum to within 0.5 %.
Matrix inShortDecimals(const Eigen::MatrixXd& exact, double smallest, double largest) {
    constexpr Index mostRowsToTry = 12;
    const Index n = exact.rows();
    // Entries that move by h/2 at most move no eigenvalue by more than nh/2 (Weyl).
    const double safe = 0.01 * smallest / static_cast<double>(n);
    for (const double factor : {100.0, 10.0}) {
        Matrix a = n <= mostRowsToTry ? onDecimalGrid(exact, factor * safe) : Matrix();
        if (a.size() > 0 && ((toDoubles(a) - exact) / smallest).norm() <= 0.06) {
            const Eigen::VectorXd values = toDoubles(spectrumOf(inexactMatrix(toDoubles(a)), 0).values);
            if (std::abs(values[0] / smallest - 1) < 0.005 && std::abs(values[n - 1] / largest - 1) < 0.005) {
                return a;
            }
        }
    }
    return onDecimalGrid(exact, safe);
}

} // namespace

bool ConditionNumberEditor::suits(const std::optional<Diagnosis>& diagnosis) {
    return diagnosis && diagnosis->isSpd() && diagnosis->eigenvalues.size() > 1 && diagnosis->solution &&
           diagnosis->conditionNumber;
}

// Kantorovich: (rᵀr)² / (rᵀAr · rᵀA⁻¹r) ≥ 4κ/(κ + 1)², with equality on the worst-case line.
bool ConditionNumberEditor::startsWorst(const Problem& problem, const Diagnosis& diagnosis) {
    const Eigen::VectorXd r =
        toDoubles(problem.objective.quadratic()->residual(problem.settings.start)).stableNormalized();
    const Eigen::ArrayXd weights = diagnosis.eigenvectors.transpose().lazyProduct(r).array().square();
    const Eigen::ArrayXd values = toDoubles(diagnosis.eigenvalues);
    const double kappa = diagnosis.conditionNumber->toDouble();
    const double gain = 1 / ((weights * values).sum() * (weights / values).sum());
    const double least = 4 * kappa / ((kappa + 1) * (kappa + 1));
    return gain - least <= 0.005 * std::min(least, 1 - least) + 1e-12;
}

std::optional<ConditionNumberEditor> ConditionNumberEditor::of(const Problem& problem) {
    const std::optional<Diagnosis> diagnosis = diagnose(problem);
    return suits(diagnosis) ? std::optional(ConditionNumberEditor(problem, *diagnosis)) : std::nullopt;
}

ConditionNumberEditor::ConditionNumberEditor(const Problem& problem, const Diagnosis& diagnosis)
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

void ConditionNumberEditor::setConditionNumber(Problem& problem, double kappa) const {
    Eigen::MatrixXd exact = smallest_ * (kappa - 1) * spread_;
    exact.diagonal().array() += smallest_;
    if (!exact.allFinite()) {
        return;
    }
    Matrix a = inShortDecimals(exact, smallest_, kappa * smallest_);
    if (problem.goal == Goal::Maximize) {
        a = -a;
    }
    Vector b = product(a, minimiser_);
    setQuadratic(problem, Quadratic(std::move(a), std::move(b), problem.objective.quadratic()->c()));
}

// The worst error is v_min/λ_min ± v_max/λ_max: its residual is halfway between the two axes.
void ConditionNumberEditor::setWorstStart(Problem& problem, double kappa) const {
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
