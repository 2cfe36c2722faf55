#include "core/methods/engine/unconstrained_stepper.h"

#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/math/vector_of.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/trial_search.h"
#include "core/run/record_size.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

std::size_t Preconditioned::vectorBytes() const {
    return bytesOf(z);
}

std::size_t Unrounded::vectorBytes() const {
    return bytesOf(x);
}

std::size_t Recurred::vectorBytes() const {
    return bytesOf(residual);
}

UnconstrainedStepper::UnconstrainedStepper(const Task& task)
    : settings_(task.settings), search_(searchOf(settings_)), decimals_(settings_.decimals()),
      isPreconditioned_(preconditionerOf(settings_) != Preconditioner::None),
      evaluator_(task.problem, task.diagnosis,
                 task.problem.goal == Goal::SolveSystem ? Evaluator::Reading::System
                                                        : Evaluator::Reading::Minimisation),
      lineSearch_(evaluator_.objective(), task.cancelled),
      equations_(task.problem.isNonlinearSystem() ? std::optional<EquationResidual>(task.problem)
                                                  : std::nullopt),
      point_(evaluator_.at(settings_.arithmetic == Arithmetic::Exact ? settings_.start
                                                                     : inexact(settings_.start))),
      previousX_(toDoubles(point_.x)), residualNorm_(norm(r())), firstResidualNorm_(residualNorm_),
      firstValue_(point_.f) {
    if (isPreconditioned_) {
        factors_ = factorsFor(isExact(x()) ? a() : inexactMatrix(toDoubles(a())), settings_, task.cancelled);
    }
}

void UnconstrainedStepper::annotate(Run& run) const {
    if (factors_ && !factors_->shift.isZero()) {
        run.details.add(DiagonalShift{factors_->shift});
    }
}

std::optional<Outcome> UnconstrainedStepper::obstacle() const {
    return isUsable(point_) ? std::nullopt : std::optional(Outcome{StopReason::UndefinedStart});
}

Iterate UnconstrainedStepper::iterate() const {
    Iterate point{copyOf(point_.x), evaluator_.asTyped(point_.f), copyOf(point_.residual)};
    if (equations_) {
        point.ownResidual = equations_->at(x());
    }
    if (recurred_) {
        point.details.add(*recurred_);
    }
    point.residualNorm = equations_ ? norm(*point.ownResidual) : residualNorm_;
    return point;
}

bool UnconstrainedStepper::residualVanishes(bool atRest) const {
    if (equations_) {
        return isZero(equations_->at(x())) || (atRest && !isExact(x()) && equations_->isZeroToRounding(x()));
    }
    if (isZero(r())) {
        return true;
    }
    if (isExact(r()) || (!isQuadratic() && !atRest)) {
        return false;
    }
    // The rounding grows with x, so a point that has run off would pass for a solution without this test.
    const double rightSide = evaluator_.sizeOfB();
    if (residualNorm_ > 1e-8 * std::max(firstResidualNorm_, rightSide)) {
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
    recurred_ = {std::exchange(point_, evaluator_.at(point_.x)).residual};
    residualNorm_ = norm(r());
    recurrenceWasLost_ = norm(recurred_->residual - r()) > 0.1 * residualNorm_;
    residualIsTrue_ = true;
    return true;
}

// Only equations can have a residual left where the gradient has gone. Steps about such a point may jitter
// for ever.
bool UnconstrainedStepper::isStuck() const {
    if (!equations_) {
        return false;
    }
    const bool creeps = (toDoubles(x()) - previousX_).norm() <= 1e-9 * (norm(x()) + norm(settings_.start));
    return isZero(r()) ||
           (creeps && norm(r()) <= 1e-12 * firstResidualNorm_ && point_.f > Number(1e-9) * firstValue_);
}

const Vector& UnconstrainedStepper::preconditioned() {
    if (!isPreconditioned_) {
        return r();
    }
    if (!factors_) {
        fail({StopReason::NoFactors});
        return r();
    }
    Vector z;
    factors_->solve(r(), z);
    if (!isFinite(z)) {
        fail({StopReason::ZeroDenominator});
        return r();
    }
    if (searches() && scaledDot(r(), z).sign() == 0) {
        fail({StopReason::ZeroDenominator, z});
    }
    record(Preconditioned{std::move(z)});
    return step_.details.find<Preconditioned>()->z;
}

ScaledNumber UnconstrainedStepper::residualDot(const Vector& v) const {
    return &v == &r() && point_.residualSquare ? ScaledNumber{Number(*point_.residualSquare)}
                                               : scaledDot(r(), v);
}

void UnconstrainedStepper::renew(Vector& d, const Vector& z, const Number& beta) const {
    if (beta.isExact()) {
        d = asDirection(along(z, beta, d));
        return;
    }
    std::transform(z.data(), z.data() + z.size(), d.data(), d.data(),
                   [weight = beta.toDouble()](const Number& own, const Number& old) {
                       return Number(own.toDouble() + weight * old.toDouble());
                   });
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
    ++step_.cost.gradients;
    step_.lengthRule = LengthRule::LineMinimiser;
    step_.exactLength = h.record(slope);
    return failure_ ? Number() : slope / h.curvature;
}

Number UnconstrainedStepper::stepLength(const Vector& d) {
    if (failure_ || !searches()) {
        return stepSize(1);
    }
    if (isZero(d)) {
        step_.staysOnPurpose = true;
        return 0;
    }
    if (!isFinite(d)) {
        fail({StopReason::BlewUp});
        return 0;
    }
    return takesTrials(search_) ? stepByTrials(d) : exactStep(d);
}

Number UnconstrainedStepper::stepSize(const Number& usual) {
    Number alpha = stepSizeOr(settings_, k_, usual);
    if (!NumberRange().contains(alpha)) {
        fail({StopReason::BadStepSize});
    }
    return alpha;
}

Number UnconstrainedStepper::stepByTrials(const Vector& d) {
    if (isQuadratic() && !evaluator_.isSystem() && timesA(d).curvature.sign() == 0) {
        return exactStep(d); // f is linear along d, and no number of trials would show it.
    }
    TrialRecord search = searchByTrials(evaluator_, point_, d, settings_);
    if (!search.succeeded()) {
        const bool falls = !evaluator_.isSystem() && exactSearch(point_, d).end == LineEnd::FallsForever;
        fail({falls ? StopReason::FallsForever : StopReason::NoTrialPassed, d});
    }
    Number alpha = search.trials.back().alpha;
    spend(search.cost());
    step_.lengthRule = LengthRule::Trials;
    record(std::move(search));
    return alpha;
}

Number UnconstrainedStepper::exactStep(const Vector& d) {
    if (isQuadratic()) {
        return exactLength(d, scaledDot(r(), d), timesA(d));
    }
    const LineResult line = lineSearch_.search(point_, d);
    if (line.end != LineEnd::Minimiser) {
        fail({line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser, d});
    }
    spend({.values = line.gradients, .gradients = line.gradients});
    step_.lengthRule = LengthRule::LineMinimiser;
    return Number(line.alpha);
}

Matrix UnconstrainedStepper::hessian() {
    ++step_.cost.hessians;
    Matrix h = exactIfSmall(evaluator_.objective().hessian(x()));
    if (!isFinite(h.reshaped())) {
        fail({StopReason::SingularMatrix});
        h.setIdentity();
    }
    return h;
}

Vector UnconstrainedStepper::solved(const Matrix& m, const Vector& v) {
    const auto d = isFinite(m.reshaped()) ? solveLinear(exactIfSmall(m), v) : std::nullopt;
    if (!d || !isFinite(*d)) {
        // Far out, many a function is flat to the last bit.
        fail({hasRunOff(x(), 1e6) ? StopReason::BlewUp : StopReason::SingularMatrix});
        return r();
    }
    return asDirection(*d);
}

Vector UnconstrainedStepper::residualAt(const Vector& y) {
    Point there = evaluator_.at(y);
    if (!there.defined) {
        fail({hasRunOff(y, 1e6) ? StopReason::BlewUp : StopReason::LeftDomain});
    }
    return std::move(there.residual);
}

Number UnconstrainedStepper::fallAlong(const Vector& p) {
    ++step_.cost.values;
    const Number fall = -evaluator_.rise(point_, p);
    if (fall.toDouble() == std::numeric_limits<double>::infinity() &&
        exactSearch(point_, p).end == LineEnd::FallsForever) {
        fail({StopReason::FallsForever, p});
    }
    const bool isDefined = fall.isFinite() && (fall.sign() <= 0 || evaluator_.at(x() + p).defined);
    return isDefined ? fall : Number(-std::numeric_limits<double>::infinity());
}

Attempt UnconstrainedStepper::moveAlong(const Vector& d, const Number& alpha) {
    if (failure_ || step_.staysOnPurpose) {
        return stay(d);
    }
    step_.direction = copyOf(d);
    step_.alpha = settings_.arithmetic == Arithmetic::Exact ? alpha : alpha.inexact();
    ++step_.cost.gradients;
    return arrive(landing(along(x(), step_.alpha, d)));
}

Attempt UnconstrainedStepper::moveAlong(const Vector& d, const Number& alpha, const ScaledProduct& h) {
    if (failure_) {
        return *failure_;
    }
    step_.direction = copyOf(d);
    step_.alpha = alpha;
    if (decimals_) { // The recurrence would give the residual of the point before it was rounded.
        return arrive(landing(along(x(), alpha, d)));
    }
    previousX_ = toDoubles(x());
    Point next = evaluator_.advanced({std::move(point_.x), {}, std::move(point_.residual)}, alpha, d, h);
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
    ++step_.cost.gradients;
    return arrive(landing(std::move(next)));
}

Attempt UnconstrainedStepper::stay(const Vector& d) {
    if (failure_) {
        return *failure_;
    }
    step_.direction = d;
    step_.alpha = zeroLike(x()[0]);
    // To reject a step that is too short to tell from none is to have stalled.
    step_.staysOnPurpose =
        isZero(d) ? step_.staysOnPurpose : norm(d) > std::max(roundingNoise * norm(x()), 1e-100);
    ++k_;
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
    Point point = evaluator_.at(kept(x));
    record(Unrounded{std::move(x)});
    return point;
}

Vector UnconstrainedStepper::kept(const Vector& x) const {
    Vector result = decimals_ ? vectorOf(x.size(), [&](Index i) { return rounded(x[i], *decimals_); }) : x;
    return settings_.arithmetic == Arithmetic::Exact ? allExactOrAllInexact(std::move(result))
                                                     : inexact(std::move(result));
}

void UnconstrainedStepper::beginAt(const Vector& x) {
    point_ = evaluator_.at(x);
    previousX_ = toDoubles(x);
    firstResidualNorm_ = residualNorm_ = norm(r());
    firstValue_ = point_.f;
}

bool UnconstrainedStepper::hasRunOff(const Vector& x, double factor) const {
    return !(norm(x) <= factor * (1 + norm(settings_.start)));
}

Attempt UnconstrainedStepper::arrive(Point next) {
    if (!isUsable(next)) {
        const bool overflows = hasRunOff(next.x, 1e6) || abs(point_.f) > Number(1e6) * (1 + abs(firstValue_));
        return Outcome{overflows || isQuadratic() ? StopReason::BlewUp : StopReason::LeftDomain};
    }
    if (onlyDescends() && hasRunOff(next.x, 1e50) &&
        next.f < firstValue_ - Number(1e12) * (1 + abs(firstValue_))) {
        return Outcome{evaluator_.isSystem() ? StopReason::BlewUp : StopReason::FallsForever};
    }
    ++k_;
    if (x().size() > 0) { // Unless the next point has been made out of it.
        previousX_ = toDoubles(x());
    }
    point_ = std::move(next);
    residualNorm_ = point_.residualSquare ? std::sqrt(*point_.residualSquare) : norm(r());
    recurrenceWasLost_ = false;
    recurred_.reset();
    return std::exchange(step_, {});
}

} // namespace zigzag
