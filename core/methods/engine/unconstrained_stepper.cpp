#include "core/methods/engine/unconstrained_stepper.h"

#include "core/math/vector_of.h"
#include "core/methods/engine/shared_settings.h"
#include "core/run/record_size.h"

#include <algorithm>

namespace zigzag {

std::size_t Preconditioned::vectorBytes() const {
    return bytesOf(z);
}

std::size_t Unrounded::vectorBytes() const {
    return bytesOf(x);
}

UnconstrainedStepper::UnconstrainedStepper(const Task& task)
    : settings_(task.settings), stepSize_(settings_.number(setting::stepSize)),
      decimals_(settings_.decimals()), isPreconditioned_(preconditionerOf(settings_) != Preconditioner::None),
      evaluator_(task.problem, task.diagnosis,
                 task.problem.goal == Goal::SolveSystem ? Evaluator::Reading::System
                                                        : Evaluator::Reading::Minimisation),
      lineSearch_(evaluator_.objective(), task.cancelled),
      point_(evaluator_.at(settings_.arithmetic == Arithmetic::Exact ? settings_.start
                                                                     : inexact(settings_.start))),
      previousX_(toDoubles(point_.x)), firstResidualNorm_(norm(point_.residual)) {}

std::optional<Outcome> UnconstrainedStepper::obstacle() const {
    return point_.defined ? std::nullopt : std::optional(Outcome{StopReason::UndefinedStart});
}

Iterate UnconstrainedStepper::iterate() const {
    return {copyOf(point_.x), evaluator_.asTyped(point_.f), copyOf(point_.residual), norm(point_.residual)};
}

bool UnconstrainedStepper::residualVanishes(bool atRest) const {
    if (isZero(r())) {
        return true;
    }
    if (isExact(r()) || (!isQuadratic() && !atRest)) {
        return false;
    }
    // The rounding grows with x, so a point that has run off would pass for a solution without this test.
    const double rightSide = isQuadratic() ? norm(evaluator_.quadratic()->b()) : 0;
    if (norm(r()) > 1e-8 * std::max(firstResidualNorm_, rightSide)) {
        return false;
    }
    // An entry of x that the last step all but cancelled carries the rounding of its earlier size.
    const Eigen::VectorXd x = toDoubles(point_.x);
    Eigen::VectorXd sizes = x.cwiseAbs().cwiseMax(previousX_.cwiseAbs());
    if (rightSide > 0) {
        sizes = sizes.cwiseMin(x.lpNorm<Eigen::Infinity>());
    } else if (isQuadratic() && settings_.stop.kind == StopKind::RelativeStep) {
        // No step towards a solution at the origin is small relative to x, so the start must set the scale.
        sizes.setConstant(norm(settings_.start));
    }
    if (atRest) {
        sizes.setConstant(sizes.maxCoeff());
    }
    const Eigen::VectorXd entries = toDoubles(r()).cwiseAbs();
    if (isQuadratic() && entries.maxCoeff() > evaluator_.noiseCeiling(sizes.maxCoeff())) {
        return false;
    }
    return (entries.array() <= evaluator_.gradientNoise(x, sizes).array()).all();
}

bool UnconstrainedStepper::refreshResidual() {
    if (residualIsTrue_) {
        return false;
    }
    const Vector recurred = std::exchange(point_, evaluator_.at(point_.x)).residual;
    recurrenceWasLost_ = norm(recurred - r()) > 0.1 * norm(r());
    residualIsTrue_ = true;
    return true;
}

const Vector& UnconstrainedStepper::preconditioned() {
    if (!isPreconditioned_) {
        return r();
    }
    Vector z = r().cwiseQuotient(evaluator_.quadratic()->a().diagonal());
    if (!isFinite(z)) {
        fail({StopReason::ZeroDenominator});
        return r();
    }
    if (!stepSize_ && scaledDot(r(), z).sign() == 0) {
        fail({StopReason::ZeroDenominator, z});
    }
    record(Preconditioned{std::move(z)});
    return step_.details.find<Preconditioned>()->z;
}

Vector UnconstrainedStepper::asDirection(Vector d) const {
    // The entries of a point are all exact or all inexact.
    const bool fits = std::all_of(d.begin(), d.end(), [exact = x()[0].isExact()](const Number& entry) {
        return entry.isExact() == exact;
    });
    return fits ? std::move(d) : inexact(std::move(d));
}

Number UnconstrainedStepper::exactLength(const Vector& d, const ScaledNumber& slope, const ScaledProduct& h) {
    const int curving = h.curvature.sign();
    if (!evaluator_.isSystem() && (curving < 0 || (curving == 0 && slope.sign() != 0))) {
        fail({StopReason::FallsForever, slope.sign() < 0 ? Vector(-d) : d});
    } else if (curving == 0) {
        fail({StopReason::ZeroDenominator, d});
    }
    ++step_.products;
    step_.lengthRule = LengthRule::LineMinimiser;
    step_.exactLength = h.record(slope);
    return failure_ ? Number() : slope / h.curvature;
}

Number UnconstrainedStepper::stepLength(const Vector& d) {
    if (stepSize_) {
        return *stepSize_;
    }
    if (isZero(d)) {
        step_.staysOnPurpose = true;
        return 0;
    }
    if (isQuadratic()) {
        return exactLength(d, scaledDot(r(), d), timesA(d));
    }
    const LineResult line = lineSearch_.search(point_, d);
    if (line.end != LineEnd::Minimiser) {
        fail({line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser, d});
    }
    step_.products += line.gradients;
    step_.lengthRule = LengthRule::LineMinimiser;
    return Number(line.alpha);
}

Attempt UnconstrainedStepper::moveAlong(const Vector& d, const Number& alpha) {
    if (failure_ || step_.staysOnPurpose) {
        return stay(d);
    }
    step_.direction = copyOf(d);
    step_.alpha = settings_.arithmetic == Arithmetic::Exact ? alpha : alpha.inexact();
    ++step_.products;
    return arrive(landing(along(x(), step_.alpha, d)));
}

Attempt UnconstrainedStepper::moveAlong(const Vector& d, const Number& alpha, Vector nextResidual) {
    if (failure_) {
        return *failure_;
    }
    step_.direction = copyOf(d);
    step_.alpha = alpha;
    if (decimals_) { // The recurrence would give the residual of the point before it was rounded.
        return arrive(landing(along(x(), alpha, d)));
    }
    Point next = evaluator_.withResidual(along(x(), alpha, d), std::move(nextResidual));
    residualIsTrue_ = isExact(next.residual);
    return arrive(std::move(next));
}

Attempt UnconstrainedStepper::moveTo(Vector next, std::vector<Vector> waypoints) {
    if (failure_) {
        return *failure_;
    }
    step_.direction = along(next, -1, x());
    step_.alpha = zeroLike(next[0]) + 1;
    step_.waypoints = std::move(waypoints);
    ++step_.products;
    return arrive(landing(std::move(next)));
}

Attempt UnconstrainedStepper::stay(const Vector& d) {
    if (failure_) {
        return *failure_;
    }
    step_.direction = d;
    step_.alpha = zeroLike(x()[0]);
    step_.staysOnPurpose = true;
    return std::exchange(step_, {});
}

void UnconstrainedStepper::fail(Outcome outcome) {
    if (!failure_) {
        failure_ = std::move(outcome);
    }
}

Point UnconstrainedStepper::landing(Vector x) {
    if (!decimals_) {
        return evaluator_.at(std::move(x));
    }
    Vector kept = vectorOf(x.size(), [&](Index i) { return rounded(x[i], *decimals_); });
    record(Unrounded{std::move(x)});
    return evaluator_.at(settings_.arithmetic == Arithmetic::Exact ? std::move(kept)
                                                                   : inexact(std::move(kept)));
}

Attempt UnconstrainedStepper::arrive(Point next) {
    if (!next.defined) {
        return Outcome{StopReason::BlewUp};
    }
    previousX_ = toDoubles(point_.x);
    point_ = std::move(next);
    recurrenceWasLost_ = false;
    return std::exchange(step_, {});
}

} // namespace zigzag
