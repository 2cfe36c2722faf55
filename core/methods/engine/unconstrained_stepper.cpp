#include "core/methods/engine/unconstrained_stepper.h"

#include "core/math/vector_of.h"

#include <algorithm>

namespace zigzag {

UnconstrainedStepper::UnconstrainedStepper(const Task& task)
    : settings_(task.settings),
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
    if (isZero(residual())) {
        return true;
    }
    if (isExact(residual()) || (!isQuadratic() && !atRest)) {
        return false;
    }
    // The rounding grows with x, so a point that has run off would pass for a solution without this test.
    const double rightSide = isQuadratic() ? norm(evaluator_.quadratic()->b()) : 0;
    if (norm(residual()) > 1e-8 * std::max(firstResidualNorm_, rightSide)) {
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
    const Eigen::VectorXd r = toDoubles(residual()).cwiseAbs();
    if (isQuadratic() && r.maxCoeff() > evaluator_.noiseCeiling(sizes.maxCoeff())) {
        return false;
    }
    return (r.array() <= evaluator_.gradientNoise(x, sizes).array()).all();
}

bool UnconstrainedStepper::refreshResidual() {
    if (residualIsTrue_) {
        return false;
    }
    point_ = evaluator_.at(point_.x);
    residualIsTrue_ = true;
    return true;
}

bool UnconstrainedStepper::isPreconditioned() const {
    return settings_.preconditioner == Preconditioner::Jacobi && isQuadratic();
}

Vector UnconstrainedStepper::preconditioned() const {
    if (!isPreconditioned()) {
        return residual();
    }
    return residual().cwiseQuotient(evaluator_.quadratic()->a().diagonal());
}

Attempt UnconstrainedStepper::moveExactly(Move move, const ScaledNumber& slope, Bend bend, Residual update) {
    Step& step = move.step;
    const int curving = bend.curvature.sign();
    if (!evaluator_.isSystem() && (curving < 0 || (curving == 0 && slope.sign() != 0))) {
        return Outcome{StopReason::FallsForever, slope.sign() < 0 ? Vector(-step.direction) : step.direction};
    }
    if (curving == 0) {
        return Outcome{StopReason::ZeroDenominator, step.direction};
    }
    step.products = 1;
    const Number alpha = slope / bend.curvature;
    if (update == Residual::Recomputed) {
        step.exactLength = std::move(bend).record(slope);
        return moveBy(std::move(move), alpha);
    }
    step.alpha = alpha;
    // x ← x + αd, r ← r − αh
    const Number scaledAlpha = ScaledNumber{step.alpha, bend.exponent}.value();
    Point next = evaluator_.withResidual(along(point_.x, step.alpha, step.direction),
                                         along(residual(), -scaledAlpha, bend.scaledProduct));
    step.exactLength = std::move(bend).record(slope);
    residualIsTrue_ = isExact(next.residual);
    return arrive(std::move(move), std::move(next));
}

Attempt UnconstrainedStepper::moveByLineSearch(Move move) {
    const LineResult line = lineSearch_.search(point_, move.step.direction);
    if (line.end != LineEnd::Minimiser) {
        return Outcome{line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser,
                       move.step.direction};
    }
    move.step.products = line.gradients;
    return moveBy(std::move(move), Number(line.alpha));
}

Attempt UnconstrainedStepper::moveBy(Move move, const Number& alpha) {
    move.step.alpha = settings_.arithmetic == Arithmetic::Exact ? alpha : alpha.inexact();
    ++move.step.products;
    Point next = evaluator_.at(along(point_.x, move.step.alpha, move.step.direction));
    return arrive(std::move(move), std::move(next));
}

Attempt UnconstrainedStepper::arrive(Move move, Point next) {
    if (!next.defined) {
        return Outcome{StopReason::BlewUp};
    }
    previousX_ = toDoubles(point_.x);
    point_ = std::move(next);
    return move;
}

} // namespace zigzag
