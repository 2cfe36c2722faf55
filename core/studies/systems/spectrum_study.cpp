#include "core/studies/systems/spectrum_study.h"

#include "core/methods/common/ritz_values.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/shared_settings.h"
#include "core/problem/input_limits.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace zigzag {
namespace {

/// Eigenvalues that are nearer than this to each other, or to 0, differ only by rounding.
double blurOf(const Eigen::VectorXd& values) {
    return 4 * std::numeric_limits<double>::epsilon() * static_cast<double>(values.size()) *
           values.cwiseAbs().maxCoeff();
}

Eigen::VectorXd withTrueZeros(const Eigen::VectorXd& values) {
    return (values.array().abs() <= blurOf(values)).select(0, values);
}

std::vector<int> multiplicitiesOf(const Eigen::VectorXd& values) {
    const double blur = blurOf(values);
    std::vector<int> counts;
    for (Index i = 0; i < values.size(); ++i) {
        if (i == 0 || values[i] - values[i - counts.back()] > blur) {
            counts.push_back(0);
        }
        ++counts.back();
    }
    return counts;
}

/// Evenly spread from the first step, and ending with `last`.
std::vector<int> stepsUpTo(int last) {
    const int count = std::min(last, 30);
    std::vector<int> steps(count);
    for (int i = 0; i < count; ++i) {
        steps[i] = last * (i + 1) / count;
    }
    return steps;
}

} // namespace

bool hasSpectrum(const Solution& solution) {
    const Problem& problem = solution.problem;
    return solution.hasSymmetricMatrix() && problem.unknowns() > 1 && !problem.isConstrained() &&
           (!solution.diagnosis || solution.diagnosis->definiteness != Definiteness::Zero);
}

std::optional<SpectrumAtStep> SpectrumStudy::at(const std::shared_ptr<const Solution>& solution,
                                                std::size_t run, int step, const Patience& patience) {
    const std::vector<Run>& runs = solution->runs;
    const bool isTooLarge = solution->problem.unknowns() > limits::unknownsMadeDense;
    const auto other = std::find_if(runs.begin(), runs.end(), std::mem_fn(&Run::hasPolynomial));
    if (isTooLarge && !runs[run].hasPolynomial && other != runs.end()) {
        run = other - runs.begin();
    }
    const StudiedRun::Change change = studied_.turnTo(solution, run);
    if (change == StudiedRun::Change::Problem) {
        plain_.reset();
        lastPreconditioned_.reset();
    }
    if (change != StudiedRun::Change::None) {
        preconditioned_ = nullptr;
        firstResidual_.reset();
    }
    SpectrumAtStep seen{.run = run, .step = std::min(step, runs[run].stepCount())};
    if (isTooLarge) {
        addRitzRange(seen);
    } else if (!addEigenvalues(seen, patience)) {
        return std::nullopt;
    }
    seen.areRitzValues = runs[run].method().hasConjugateDirections;
    seen.isDegreeTooHigh = seen.step > SpectrumAtStep::highestDegree;
    if (const auto& ends = seen.ends;
        ends && !seen.isDegreeTooHigh && (ends->smallest > 0 || ends->largest < 0)) {
        seen.chebyshev = chebyshevPolynomial(ends->smallest, ends->largest, seen.step);
    }
    return addRoots(seen, patience.withStep) ? std::optional(std::move(seen)) : std::nullopt;
}

// It leaves out what does not exist. False if it is abandoned.
bool SpectrumStudy::prepare(std::size_t run, const Proceed& proceed) {
    const SparseMatrix& a = studied_.system().a;
    const Settings& settings = studied_.run().choice.settings;
    const bool hasTwoParts = preconditionerOf(settings) != Preconditioner::None;
    if (!plain_) {
        plain_ =
            Eigenbasis::of(a.dense(), [&](double share) { return proceed(hasTwoParts ? share / 2 : share); });
    }
    const auto isKept = [&] { return lastPreconditioned_ && lastPreconditioned_->run == run; };
    if (plain_ && hasTwoParts && !isKept()) {
        lastPreconditioned_.reset();
        const Cancelled cancelled = [&] { return !proceed(0.5); };
        auto factors = factorsFor(a, settings, cancelled);
        auto felt = factors ? preconditionedMatrix(a.dense(), *factors, cancelled) : std::nullopt;
        const auto secondHalf = [&](double share) { return proceed((1 + share) / 2); };
        if (auto basis = felt ? Eigenbasis::of(std::move(*felt), secondHalf) : std::nullopt) {
            lastPreconditioned_ = Preconditioned{run, std::move(*factors), std::move(*basis)};
        }
    }
    if (!proceed(1)) {
        return false;
    }
    preconditioned_ = isKept() ? &*lastPreconditioned_ : nullptr;
    firstResidual_ = plain_ ? residualCoordinates(studied_.start()) : Eigen::VectorXd();
    return true;
}

// With M = CCᵀ, the residual of the preconditioned system is C⁻¹r.
Eigen::VectorXd SpectrumStudy::residualCoordinates(const Eigen::VectorXd& x) const {
    Eigen::VectorXd r = studied_.residualAt(x);
    if (!preconditioned_) {
        return plain_->coordinatesOf(std::move(r));
    }
    preconditioned_->factors.solveLower(r);
    return preconditioned_->basis.coordinatesOf(r.cwiseQuotient(preconditioned_->factors.pivots.cwiseSqrt()));
}

// The error comes from x_k itself: in doubles, P_k(λ) is far from the truth at an eigenvalue that has been
// found.
bool SpectrumStudy::addEigenvalues(SpectrumAtStep& seen, const Patience& patience) {
    if (!firstResidual_ && !prepare(seen.run, patience.withPreparation)) {
        return false;
    }
    if (!plain_ || !plain_->values().allFinite()) {
        return true;
    }
    const Eigen::VectorXd* x = studied_.pointAt(seen.step, patience.withStep);
    if (x == nullptr) {
        return false;
    }
    const Eigen::VectorXd all = withTrueZeros((preconditioned_ ? preconditioned_->basis : *plain_).values());
    const Eigen::VectorXd residual = seen.step == 0 ? *firstResidual_ : residualCoordinates(*x);
    seen.multiplicities = multiplicitiesOf(all);
    const Index distinct = std::ssize(seen.multiplicities);
    seen.eigenvalues = seen.error = seen.firstError = Eigen::VectorXd::Zero(distinct);
    for (Index i = 0, first = 0; i < distinct; first += seen.multiplicities[i++]) {
        if (const double lambda = seen.eigenvalues[i] = all[first]; lambda != 0) { // r = −λe
            seen.error[i] = residual.segment(first, seen.multiplicities[i]).stableNorm() / std::abs(lambda);
            seen.firstError[i] =
                firstResidual_->segment(first, seen.multiplicities[i]).stableNorm() / std::abs(lambda);
        }
    }
    seen.isPreconditioned = preconditioned_ != nullptr;
    if (preconditioned_) {
        seen.plainEigenvalues = withTrueZeros(plain_->values()) / plain_->values().cwiseAbs().maxCoeff() *
                                all.cwiseAbs().maxCoeff();
    }
    seen.axis = EigenvalueAxis(all, seen.plainEigenvalues);
    seen.ends = SpectrumEnds{all[0], all[all.size() - 1]};
    if (seen.step <= SpectrumAtStep::highestDegree) {
        seen.steepest =
            steepestPolynomial({all, Eigen::VectorXd::Zero(all.size())}, *firstResidual_, seen.step);
    }
    return true;
}

// The axis holds the Ritz values of the whole run, so that it rests while they close in.
void SpectrumStudy::addRitzRange(SpectrumAtStep& seen) const {
    const Run& run = studied_.run();
    seen.isPreconditioned = preconditionerOf(run.choice.settings) != Preconditioner::None;
    seen.ends = seen.isPreconditioned ? std::nullopt : studied_.solution().spectrumEnds();
    if (const auto t = seen.ends ? std::nullopt : lanczosMatrix(run, run.stepCount())) {
        seen.ends = SpectrumEnds{t->eigenvalue(0), t->eigenvalue(t->size() - 1), true};
    }
    if (seen.ends) {
        seen.axis = EigenvalueAxis(Eigen::Vector2d(seen.ends->smallest, seen.ends->largest));
    }
}

bool SpectrumStudy::addRoots(SpectrumAtStep& seen, const Proceed& proceed) const {
    const Run& run = studied_.run();
    if (seen.isPreconditioned != (preconditionerOf(run.choice.settings) != Preconditioner::None)) {
        return true; // M is not positive definite, and the polynomial is not one in A.
    }
    if (seen.step == 0 && run.hasPolynomial) {
        seen.polynomial.emplace();
    }
    const auto t = lanczosMatrix(run, seen.step);
    if (!t) {
        return true;
    }
    const bool showsRows = seen.eigenvalues.size() == 0;
    if (showsRows || seen.isDegreeTooHigh) {
        const Eigen::ArrayXd edges =
            Eigen::ArrayXd::LinSpaced(2001, -0.01, 1.01).unaryExpr([&](double place) {
                return seen.axis.valueAt(place);
            });
        const std::vector<int> steps = showsRows ? stepsUpTo(seen.step) : std::vector{seen.step};
        const auto rows = roughEigenvalues(*t, steps, edges, proceed);
        if (!rows) {
            return false;
        }
        seen.roots = rows->back();
        for (std::size_t i = 0; showsRows && i < steps.size(); ++i) {
            seen.ritzRows.push_back({steps[i], (*rows)[i]});
        }
    }
    if (!seen.isDegreeTooHigh) {
        seen.roots = t->eigenvalues();
        seen.polynomial = ErrorPolynomial{seen.roots};
        // On the Krylov space the Lanczos matrix is A, and r₀ is its first axis.
        if (showsRows && seen.areRitzValues) {
            seen.steepest = steepestPolynomial(*t, Eigen::VectorXd::Unit(seen.step, 0), seen.step);
        }
    }
    return true;
}

} // namespace zigzag
