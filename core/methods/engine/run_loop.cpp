#include "core/methods/engine/run_loop.h"

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

std::unique_ptr<Stepper> stepperFor(Method method, const Task& task) {
    switch (method) {
    case Method::SteepestDescent:
        return steepestDescent(task);
    case Method::ConjugateGradient:
        return conjugateGradient(task);
    case Method::ConjugateDirections:
        return conjugateDirections(task);
    case Method::ReducedGradient:
        break;
    }
    return reducedGradient(task);
}

/// Whether x has stayed where it was, but for the last bits of a double.
bool isAtRest(const Vector& x, const Vector& before) {
    if (isExact(x)) {
        return x == before;
    }
    const Eigen::ArrayXd now = toDoubles(x);
    return ((now - toDoubles(before).array()).abs() <= roundingNoise / 2 * now.abs()).all();
}

class Loop {
public:
    Loop(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled, Purpose purpose)
        : run_{choice}, settings_(choice.settings), quadratic_(solution.diagnosis.has_value()),
          cancelled_(cancelled),
          stepper_(stepperFor(choice.method, {solution.problem, solution.diagnosis, solution.standardForm,
                                              settings_, cancelled, purpose})) {}

    /// Without a budget, no history is kept.
    Run run(std::size_t* bytesLeft) && {
        run_.iterates.push_back(stepper_->iterate());
        firstNorm_ = current().residualNorm;
        std::optional<Outcome> outcome = stepper_->obstacle();
        while (!outcome) {
            if (const auto reason = reasonToStop()) {
                outcome = Outcome{*reason};
            } else if (bytesLeft != nullptr && *bytesLeft == 0) {
                outcome = Outcome{StopReason::MemoryLimit};
            } else {
                outcome = advance(bytesLeft);
            }
        }
        run_.outcome = std::move(*outcome);
        stepper_->annotate(run_);
        return std::move(run_);
    }

private:
    Iterate& current() { return run_.iterates.back(); }

    std::optional<Outcome> advance(std::size_t* bytesLeft) {
        Attempt attempt = stepper_->step();
        if (auto* outcome = std::get_if<Outcome>(&attempt)) {
            return std::move(*outcome);
        }
        auto& [step, earlierBeta] = std::get<Move>(attempt);
        Iterate next = stepper_->iterate();
        ++stepCount_;
        measureProgress(step, next.x);
        if (bytesLeft == nullptr) {
            current() = std::move(next);
            return std::nullopt;
        }
        *bytesLeft -= std::min(*bytesLeft, recordSize(current(), step, next));
        if (earlierBeta) {
            run_.steps.back().beta = std::move(earlierBeta);
        }
        run_.steps.push_back(std::move(step));
        run_.iterates.push_back(std::move(next));
        return std::nullopt;
    }

    void measureProgress(const Step& step, const Vector& x) {
        const bool blocked = step.reduced() != nullptr && step.reduced()->blocking;
        relativeStep_.reset();
        if (settings_.stop.kind == StopKind::RelativeStep) {
            // A wall that all but stops a step says no more about convergence than one that stops it dead.
            const double relative = norm(x - current().x) / norm(x);
            if (std::isfinite(relative) && relative > (blocked ? 1e-6 : 0)) {
                relativeStep_ = relative;
            }
        }
        if (!isAtRest(x, current().x)) {
            stepsAtRest_ = 0;
            againstWall_ = false;
        } else if (!blocked || !step.alpha.isZero()) { // Bland's rule ends the steps at a degenerate point.
            ++stepsAtRest_;
            againstWall_ = againstWall_ || blocked;
        }
    }

    std::optional<double> stopValue() {
        switch (settings_.stop.kind) {
        case StopKind::RelativeResidual:
            return firstNorm_ > 0 ? std::optional(current().residualNorm / firstNorm_) : std::nullopt;
        case StopKind::Residual:
            return current().residualNorm;
        case StopKind::RelativeStep:
            break;
        }
        return relativeStep_;
    }

    /// The rule's `<` is strict, and on the blackboard a tie is a tie, however the norms were rounded.
    bool meetsRule() {
        return current().stopValue &&
               *current().stopValue < settings_.stop.tolerance.toDouble() * (1 - roundingNoise);
    }

    std::optional<StopReason> convergence() {
        current().stopValue = stopValue();
        if (stepper_->residualVanishes(stepsAtRest_ > 0)) {
            return StopReason::ZeroResidual;
        }
        if (!meetsRule()) {
            return std::nullopt;
        }
        if (settings_.stop.kind == StopKind::RelativeStep) {
            const double smallShare = std::clamp(std::sqrt(settings_.stop.tolerance.toDouble()), 1e-3, 0.5);
            return current().residualNorm > smallShare * firstNorm_ ? StopReason::RuleMetFarAway
                                                                    : StopReason::RuleMet;
        }
        return stepper_->residualMisleads() ? std::nullopt : std::optional(StopReason::RuleMet);
    }

    std::optional<StopReason> reasonToStop() {
        auto converged = convergence();
        if ((converged || stepsAtRest_ > 0) && stepper_->refreshResidual()) {
            current() = stepper_->iterate();
            converged = convergence();
        }
        if (converged) {
            return converged;
        }
        if (hasBlownUp()) {
            return StopReason::BlewUp;
        }
        if (stepsAtRest_ >= stepper_->patience()) {
            return againstWall_ ? StopReason::Jammed : StopReason::NoProgress;
        }
        if (stepCount_ >= settings_.maxIterations || cancelled_()) {
            return StopReason::StepLimit;
        }
        return std::nullopt;
    }

    /// A reduced gradient changes its scale with the basis, and that of a general f may grow on a sound path.
    bool hasBlownUp() { return quadratic_ && !current().basis && current().residualNorm / firstNorm_ > 1e12; }

    Run run_;
    const Settings& settings_;
    bool quadratic_;
    const Cancelled& cancelled_;
    std::unique_ptr<Stepper> stepper_;
    double firstNorm_ = 0;
    int stepCount_ = 0;
    std::optional<double> relativeStep_;
    Index stepsAtRest_ = 0;
    bool againstWall_ = false; ///< A wall cut short one of the steps at rest.
};

} // namespace

Run runMethod(const Solution& solution, const MethodChoice& choice, std::size_t& bytesLeft,
              const Cancelled& cancelled) {
    return Loop(solution, choice, cancelled, Purpose::Show).run(&bytesLeft);
}

Run runToEnd(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled) {
    return Loop(solution, choice, cancelled, Purpose::FindTarget).run(nullptr);
}

} // namespace zigzag
