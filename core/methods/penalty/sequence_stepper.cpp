#include "core/methods/penalty/sequence_stepper.h"

#include "core/math/vector_of.h"
#include "core/region/balance.h"
#include "core/region/nearest_point.h"

#include <cmath>

namespace zigzag::penalty {

SequenceStepper::SequenceStepper(const Task& task, Variant variant)
    : task_(task), variant_(variant),
      evaluator_(task.problem, task.diagnosis, Evaluator::Reading::Minimisation),
      walls_(wallsOf(task.problem)) {
    const auto placeAt = [&](const Vector& x) {
        point_ = evaluator_.at(task.settings.arithmetic == Arithmetic::Exact ? x : inexact(x));
        estimate(Vector(std::ssize(walls_)));
    };
    placeAt(task.settings.start);
    const bool hasSlopes = std::all_of(walls_.begin(), walls_.end(), [&](const Wall& wall) {
        return wall.excess(point_.x).isFinite() && isFinite(wall.normalAt(point_.x));
    });
    if (variant == Variant::Barrier || !point_.defined || !hasSlopes) {
        const FeasibleStart start = feasibleStart(task, evaluator_, Bounds(task.problem, *task.standardForm),
                                                  StartPlace::StrictlyInside);
        startMoved_ = start.moved;
        obstacle_ = start.obstacle;
        if (variant != Variant::Barrier && obstacle_ && obstacle_->reason == StopReason::NoInterior) {
            obstacle_->reason = StopReason::UndefinedStart;
        }
        placeAt(start.x.head(task.problem.size()));
    }
}

void SequenceStepper::estimate(Vector multipliers) {
    estimates_ = {vectorOf(std::ssize(walls_), [&](Index i) { return walls_[i].excess(point_.x); }),
                  std::move(multipliers)};
    Vector gradient = -point_.residual;
    for (Index i = 0; i < std::ssize(walls_); ++i) {
        const Number& multiplier = estimates_.multipliers[i];
        const Number& c = estimates_.constraints[i];
        estimates_.violation = std::max(estimates_.violation, walls_[i].isEquality ? abs(c) : c);
        if (!multiplier.isZero()) {
            gradient = along(gradient, multiplier, walls_[i].normalAt(point_.x));
            estimates_.complementarity = std::max(estimates_.complementarity, abs(multiplier * c));
        }
    }
    estimates_.stationarity =
        isExact(gradient) && isZero(gradient) ? Number() : Number(norm(gradient, task_.settings.norm()));
}

Iterate SequenceStepper::iterate() const {
    Iterate point{point_.x, evaluator_.asTyped(point_.f), point_.residual, estimates_.residual().toDouble()};
    point.ownResidual = Vector::Constant(1, estimates_.residual());
    point.details.add(estimates_);
    return point;
}

bool SequenceStepper::residualVanishes(bool atRest) const {
    if (estimates_.residual().isZero() || isExact(point_.x) || !atRest) {
        return estimates_.residual().isZero();
    }
    const Eigen::VectorXd x = toDoubles(point_.x);
    const double noise = 1e-13 * norm(point_.residual) + evaluator_.gradientNoise(x, x.cwiseAbs()).norm();
    return estimates_.violation.isZero() && estimates_.stationarity.toDouble() <= noise &&
           estimates_.complementarity.toDouble() <= noise * x.norm();
}

double SequenceStepper::allowedViolation() const {
    return std::max(task_.settings.stop.tolerance.toDouble(), 1e-6);
}

bool SequenceStepper::barsStopping() const {
    return estimates_.violation.toDouble() > allowedViolation();
}

bool SequenceStepper::minimise(const Weights& weights) {
    auto found = Subproblem(evaluator_.objective(), walls_, weights)
                     .minimiser(point_.x, estimates_.multipliers, step_.cost, task_.cancelled);
    if (!found) {
        return false;
    }
    step_.direction = allExactOrAllInexact(found->x - point_.x);
    step_.alpha = zeroLike(step_.direction[0]) + 1;
    earlierViolation_ = estimates_.violation;
    roughSteps_ += found->isRough ? 1 : 0;
    point_ = evaluator_.at(found->x);
    estimate(std::move(found->multipliers));
    return true;
}

Step SequenceStepper::finishStep(Weights weights) {
    // Another weight or other multipliers may yet move a point that has stayed.
    const bool changes = weights.nextWeight != weights.weight ||
                         (variant_ == Variant::AugmentedLagrangian && !estimates_.violation.isZero());
    const bool hasMoreToDo = !estimates_.violation.isZero() || !estimates_.complementarity.isZero();
    step_.staysOnPurpose = changes && hasMoreToDo && norm(step_.direction) <= roundingNoise * norm(point_.x);
    // Beyond this, f is lost in the rounding of the other terms.
    isStuck_ = !(weights.nextWeight.toDouble() <=
                 1e40 * std::max(1.0, task_.settings.number(firstWeight)->toDouble())) ||
               !estimates_.residual().isFinite() || roughSteps_ > 4;
    hasStepped_ = true;
    step_.details.add(std::move(weights));
    return std::exchange(step_, {});
}

std::optional<Outcome> SequenceStepper::emptyRegion() {
    const bool hasSettled = hasStepped_ && barsStopping() &&
                            abs(estimates_.violation - earlierViolation_) < Number(0.01) * earlierViolation_;
    if (!hasSettled || knowsFeasiblePoint_) {
        return std::nullopt;
    }
    auto nearest = nearestPoint(walls_, task_.settings.start, task_.cancelled);
    auto* conflict = std::get_if<Conflict>(&nearest);
    knowsFeasiblePoint_ = conflict == nullptr;
    return conflict != nullptr ? std::optional(infeasible(std::move(*conflict))) : std::nullopt;
}

void SequenceStepper::annotate(Run& run) const {
    run.startMoved = startMoved_;
    for (Index i = 0; i < std::ssize(walls_) && endsAtPoint(run.outcome.status()); ++i) {
        // Towards the end, one of a constraint's room and its multiplier falls to zero.
        const Number& multiplier = estimates_.multipliers[i];
        const Vector normal = walls_[i].normalAt(point_.x);
        const double room =
            -estimates_.constraints[i].toDouble() / norm(normal) / std::max(norm(point_.x), 1.0);
        const double push = multiplier.toDouble() * norm(normal) / std::max(norm(point_.residual), 1.0);
        if (walls_[i].isEquality || room <= push || (variant_ != Variant::Barrier && push > 0)) {
            run.outcome.active.push_back({walls_[i].id, normal, multiplier});
        }
    }
    if (variant_ == Variant::Barrier && task_.purpose == Purpose::Show && point_.x.size() <= 3 &&
        run.stepCount() > 0) {
        run.details.add(centralPath(run));
    }
}

/// From far below the first weight, where it is close to the analytic centre, to where it no longer shows.
CentralPath SequenceStepper::centralPath(const Run& run) const {
    constexpr int perDecade = 5;
    Weights weights = weightsOf(run, 0);
    const double first = weights.weight.toDouble();
    const double last = weightsOf(run, run.stepCount() - 1).weight.toDouble();
    const double size = norm(run.iterates[1].x - point_.x) + norm(run.iterates[0].x - point_.x);
    CentralPath path{{{first, toDoubles(run.iterates[1].x)}}};
    for (const int way : {-1, 1}) {
        Eigen::VectorXd x = toDoubles(run.iterates[1].x);
        for (int i = 1; i <= (way < 0 ? 3 : 8) * perDecade; ++i) {
            const double weight = first * std::pow(10.0, static_cast<double>(way * i) / perDecade);
            weights.weight = Number(weight);
            Cost cost;
            const auto next = Subproblem(evaluator_.objective(), walls_, weights)
                                  .minimiser(inexactVector(x), weights.shifts, cost, task_.cancelled);
            if (!next || weight > 1.01 * last || norm(next->x - point_.x) > 20 * size) {
                break;
            }
            x = toDoubles(next->x);
            path.points.emplace(way < 0 ? path.points.begin() : path.points.end(), weight, x);
            if (way > 0 && norm(next->x - point_.x) < 1e-4 * size) {
                break;
            }
        }
    }
    return path;
}

} // namespace zigzag::penalty
