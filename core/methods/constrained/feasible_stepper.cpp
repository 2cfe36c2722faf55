#include "core/methods/constrained/feasible_stepper.h"

#include "core/region/balance.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

FeasibleStepper::FeasibleStepper(const Task& task)
    : task_(task), evaluator_(task.problem, task.diagnosis, Evaluator::Reading::Minimisation),
      search_(evaluator_, task.cancelled), bounds_(task.problem, *task.standardForm),
      start_(feasibleStart(task, evaluator_, bounds_)), walls_(wallsOf(task.problem)),
      x_(start_.x.head(task.problem.size())) {
    if (task.settings.arithmetic != Arithmetic::Exact || x_.size() > mostExactVariables) {
        x_ = inexact(x_);
    }
    for (Index i = 0; i < std::ssize(walls_); ++i) {
        if (const auto slack = variableOn(walls_[i].id, *task.standardForm);
            !slack || start_.x[*slack].isZero()) {
            active_.push_back(i);
        }
    }
    point_ = evaluate({x_, active_});
}

void FeasibleStepper::begin() {
    if (!start_.obstacle) {
        replan();
        firstSlope_ = norm(point_.residual);
        firstResidualSize_ = residual_ ? norm(*residual_, task_.settings.norm()) : 0;
    }
}

void FeasibleStepper::replan() {
    slopeNoise_ = 0;
    if (!isExact(point_.residual)) {
        // What a bound takes up of the gradient, however large, leaves no rounding in the other variables.
        Eigen::VectorXd slopes = toDoubles(point_.residual);
        for (const Index i : active_) {
            if (const auto j = walls_[i].boundVariable(); j && slopes[*j] * walls_[i].normal[*j].sign() > 0) {
                slopes[*j] = 0;
            }
        }
        const Eigen::VectorXd x = toDoubles(x_);
        slopeNoise_ = 1e-14 * slopes.stableNorm() +
                      (evaluator_.quadratic() ? evaluator_.gradientNoise(x, x.cwiseAbs()).norm() : 0);
    }
    residual_ = plan();
}

Iterate FeasibleStepper::iterate() const {
    Iterate point{x_, evaluator_.asTyped(point_.f), point_.residual};
    point.ownResidual = residual_.value_or(point_.residual);
    point.residualNorm = norm(*point.ownResidual);
    return point;
}

std::vector<Wall> FeasibleStepper::activeWalls() const {
    std::vector<Wall> holding;
    holding.reserve(active_.size());
    for (const Index i : active_) {
        holding.push_back(walls_[i]);
    }
    return holding;
}

bool FeasibleStepper::residualVanishes(bool atRest) const {
    if (isZero(*residual_) || !atRest || isExact(x_)) {
        return isZero(*residual_);
    }
    const Eigen::VectorXd x = toDoubles(x_);
    const double noise = 100 * slopeNoise_ + evaluator_.gradientNoise(x, x.cwiseAbs()).norm();
    return norm(balanceOn(activeWalls(), x_, point_.residual).leftover) <= noise;
}

double FeasibleStepper::lenientSlope() const {
    const StopRule& rule = task_.settings.stop;
    return rule.isOnResidual()
               ? 100 * rule.tolerance.toDouble() * (rule.kind == StopKind::Residual ? 1 : firstSlope_)
               : 1e-6;
}

bool FeasibleStepper::barsStopping() const {
    return hasClearlyNegativeMultiplier(activeWalls(), x_, point_.residual, lenientSlope());
}

void FeasibleStepper::annotate(Run& run) const {
    run.startMoved = start_.moved;
    if (run.outcome.status() == Status::Converged) {
        run.outcome.active = activeAtEnd(walls_, x_, point_.residual);
    }
}

Number FeasibleStepper::slopeAlong(const Vector& d) const {
    Number slope = dot(point_.residual, d);
    return slope.toDouble() > (slope.isExact() ? 0 : slopeNoise_ * norm(d)) || !slope.isFinite()
               ? slope
               : zeroLike(slope);
}

bool FeasibleStepper::countsAsZero(const Vector& residual) const {
    const StopRule& rule = task_.settings.stop;
    const double scale = rule.kind == StopKind::RelativeResidual ? firstResidualSize_
                         : rule.kind == StopKind::RelativeStep   ? norm(x_, task_.settings.norm())
                                                                 : 1;
    return isZero(residual) ||
           norm(residual, task_.settings.norm()) < rule.tolerance.toDouble() * (1 - roundingNoise) * scale;
}

Number FeasibleStepper::rateAlong(const Wall& wall, const Vector& d) {
    Number rate = dot(wall.normal, d);
    const bool isNoise = !rate.isExact() && std::abs(rate.toDouble()) <= 1e-13 * norm(wall.normal) * norm(d);
    return isNoise ? Number(0.0) : rate;
}

RatioTest FeasibleStepper::ratiosAlong(const Vector& d) const {
    std::vector<Ratio> ratios;
    for (Index i = 0; i < std::ssize(walls_); ++i) {
        if (const Number rate = rateAlong(walls_[i], d); !walls_[i].isEquality && rate.sign() > 0) {
            const bool isOn = std::binary_search(active_.begin(), active_.end(), i);
            ratios.push_back({*variableOn(walls_[i].id, *task_.standardForm),
                              isOn ? zeroLike(rate) : -walls_[i].excess(x_) / rate});
        }
    }
    return leastOf(std::move(ratios));
}

FeasibleStepper::Place FeasibleStepper::settled(Vector next, const Step& step) const {
    Place place{allExactOrAllInexact(std::move(next))};
    const auto& blocking = step.blocking();
    std::vector<Wall> holding = walls_;
    for (Index i = 0; i < std::ssize(walls_); ++i) {
        const Wall& wall = walls_[i];
        // A coordinate that the step has all but cancelled carries the rounding of its earlier size.
        const double noise = isExact(place.x) ? 0 : 4 * roundingNoise * wall.firstOrder(toDoubles(x_)).size;
        const bool slidesAlong = !wall.curved && std::binary_search(active_.begin(), active_.end(), i) &&
                                 rateAlong(wall, step.direction).isZero();
        const bool blocks = blocking && blocking == variableOn(wall.id, *task_.standardForm);
        if (wall.isEquality || slidesAlong || blocks || -wall.excess(place.x).toDouble() <= noise) {
            place.active.push_back(i);
            holding[i].isEquality = true;
        }
    }
    if (isExact(place.x)) {
        return place;
    }
    if (areFlat(walls_) && isFinite(place.x) && !isInside(holding, place.x)) {
        auto nearest = projectOnFlatWalls(holding, place.x, task_.cancelled);
        if (std::holds_alternative<Conflict>(nearest)) {
            nearest = projectOnFlatWalls(walls_, place.x, task_.cancelled);
        }
        if (auto* point = std::get_if<NearestPoint>(&nearest)) {
            place.x = std::move(point->x);
        }
    }
    for (const Index i : place.active) {
        if (const auto j = walls_[i].boundVariable()) {
            place.x[*j] = (walls_[i].bound / walls_[i].normal[*j]).inexact();
        }
    }
    return place;
}

Point FeasibleStepper::evaluate(const Place& place) const {
    if (evaluator_.quadratic()) {
        return evaluator_.at(place.x);
    }
    Vector all = task_.standardForm->withSlacks(place.x);
    for (const Index i : place.active) {
        if (const auto slack = variableOn(walls_[i].id, *task_.standardForm)) {
            all[*slack] = zeroLike(all[*slack]);
        }
    }
    return bounds_.evaluate(evaluator_, all);
}

Attempt FeasibleStepper::moveByExactSearch(Step step, const Number& slope) {
    if (!isFinite(step.direction) || !slope.isFinite()) {
        return Outcome{StopReason::BlewUp};
    }
    const auto landing = [&](const Number& alpha) {
        return evaluate(settled(along(x_, alpha, step.direction), step));
    };
    if (const auto failure = search_.findLength(step, point_, {slope}, landing)) {
        return Outcome{*failure, step.direction};
    }
    return move(std::move(step));
}

Attempt FeasibleStepper::move(Step step) {
    Vector next = along(x_, step.alpha, step.direction);
    return moveTo(std::move(step), std::move(next));
}

Attempt FeasibleStepper::moveTo(Step step, Vector next) {
    Place place = settled(std::move(next), step);
    Point point = evaluate(place);
    const bool hasRunOff = !(norm(place.x) <= 1e50 * (1 + norm(task_.settings.start)));
    if (!point.defined || !point.f.isFinite()) {
        return Outcome{hasRunOff || evaluator_.quadratic() ? StopReason::BlewUp : StopReason::LeftDomain};
    }
    if (hasRunOff && point.f < point_.f && point.f < Number(-1e40)) {
        return Outcome{StopReason::FallsForever};
    }
    x_ = std::move(place.x);
    active_ = std::move(place.active);
    point_ = std::move(point);
    ++k_;
    ++step.cost.gradients;
    replan();
    return step;
}

} // namespace zigzag
