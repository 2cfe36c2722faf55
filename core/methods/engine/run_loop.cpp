#include "core/methods/engine/run_loop.h"

#include "core/methods/engine/method.h"
#include "core/methods/engine/stepper.h"
#include "core/methods/engine/stopping_test.h"
#include "core/methods/engine/trial_search.h"
#include "core/run/record_size.h"
#include "core/threads/fresh_memory.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace zigzag {
namespace {

/// Whether x has stayed where it was, but for the last bits of a double.
bool isAtRest(const Iterate& to, const Vector& before) {
    if (to.sizes) {
        return to.sizes->isAtRest;
    }
    const Vector& x = to.x;
    if (isExact(x)) {
        return x == before;
    }
    return std::equal(x.begin(), x.end(), before.begin(), [](const Number& now, const Number& then) {
        return std::abs(now.toDouble() - then.toDouble()) <= roundingNoise / 2 * std::abs(now.toDouble());
    });
}

} // namespace

class RunLoop {
public:
    RunLoop(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled, Purpose purpose)
        : solution_(solution), run_{inForce(choice, solution.problem)}, settings_(run_.choice.settings),
          quadratic_(solution.diagnosis || solution.sparseDiagnosis), cancelled_(cancelled),
          purpose_(purpose),
          stepper_(run_.method().start({solution.problem, solution.diagnosis, solution.standardForm,
                                        settings_, cancelled, purpose,
                                        solution.sparseDiagnosis ? &*solution.sparseDiagnosis : nullptr})) {
        run_.hasPolynomial =
            run_.method().buildsPolynomial && solution.hasSymmetricMatrix() && !settings_.decimals();
        run_.stepsPerTest = stepper_->stepsPerTest();
        if (run_.method().quantities != nullptr) {
            run_.quantities = run_.method().quantities(settings_);
        }
        if (takesTrials(searchOf(settings_))) {
            run_.quantities.push_back(&trialsQuantity);
        }
        run_.iterates.push_back(stepper_->iterate());
        firstNorm_ = current().residualNorm;
        test_.emplace(solution_, run_, current());
        outcome_ = stepper_->obstacle();
        if (!outcome_) {
            testForEnd();
        }
    }

    /// One step. False once the run has ended.
    bool goOn(std::size_t& bytesLeft) {
        if (outcome_) {
            return false;
        }
        outcome_ = bytesLeft == 0 ? Outcome{StopReason::MemoryLimit} : advance(bytesLeft);
        if (!outcome_) {
            testForEnd();
        }
        return !outcome_;
    }

    const Run& record() const { return run_; }
    Run copy() const { return finished(run_); }
    Run take() { return finished(std::move(run_)); }

    Run run(std::size_t& bytesLeft) && {
        while (goOn(bytesLeft)) {
        }
        return take();
    }

private:
    Run finished(Run run) const {
        run.outcome = outcome_.value_or(Outcome{StopReason::UnderWay});
        stepper_->annotate(run);
        return run;
    }

    void testForEnd() {
        if (const auto reason = reasonToStop()) {
            outcome_ =
                statusOf(*reason) == Status::Converged ? stepper_->reviewed(*reason) : Outcome{*reason};
        }
    }

    Iterate& current() { return run_.iterates.back(); }

    std::optional<Outcome> advance(std::size_t& bytesLeft) {
        Attempt attempt = stepper_->step();
        if (auto* outcome = std::get_if<Outcome>(&attempt)) {
            return std::move(*outcome);
        }
        Step& step = std::get<Step>(attempt);
        Iterate next = stepper_->iterate();
        ++stepCount_;
        measureProgress(step, next);
        if (purpose_ == Purpose::FindTarget) {
            current() = std::move(next);
            return std::nullopt;
        }
        if (purpose_ == Purpose::Measure) {
            keepScalars(current(), step);
        } else {
            const std::size_t bytes = recordSize(current(), step, next);
            bytesLeft -= std::min(bytesLeft, bytes);
            bytesSinceHint_ += bytes;
            if (bytesSinceHint_ > freshMemoryBytes) {
                bytesSinceHint_ = 0;
                prepareFreshMemory();
            }
        }
        run_.steps.push_back(std::move(step));
        run_.iterates.push_back(std::move(next));
        return std::nullopt;
    }

    void measureProgress(const Step& step, const Iterate& next) {
        test_->noteStep(current(), step, next);
        const bool blocked = step.blocking().has_value();
        if (step.staysOnPurpose) {
            return;
        }
        if (!isAtRest(next, current().x)) {
            stepsAtRest_ = 0;
            againstWall_ = false;
        } else if (!blocked || !step.alpha.isZero()) { // Bland's rule ends the steps at a degenerate point.
            ++stepsAtRest_;
            againstWall_ = againstWall_ || blocked;
        }
    }

    std::optional<StopReason> convergence() {
        if (!stepper_->isTested()) {
            return std::nullopt;
        }
        current().stopValue = test_->valueAt(current());
        if (stepper_->residualVanishes(stepsAtRest_ > 0)) {
            return StopReason::ZeroResidual;
        }
        if (!test_->isMetBy(current().stopValue) || stepper_->barsStopping()) {
            return std::nullopt;
        }
        if (settings_.stop.isOnProgress()) {
            return test_->stopsFarAway(current()) ? StopReason::RuleMetFarAway : StopReason::RuleMet;
        }
        return settings_.stop.isOnResidual() && stepper_->residualMisleads()
                   ? std::nullopt
                   : std::optional(StopReason::RuleMet);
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
            const bool minimises = solution_.problem.goal != Goal::SolveSystem;
            return minimises && stepper_->onlyDescends() ? StopReason::FallsForever : StopReason::BlewUp;
        }
        if (stepsAtRest_ >= stepper_->patience() || stepper_->isStuck()) {
            return againstWall_ ? StopReason::Jammed : StopReason::NoProgress;
        }
        if (stepCount_ >= settings_.maxIterations || cancelled_()) {
            return StopReason::StepLimit;
        }
        return std::nullopt;
    }

    /// Under constraints a residual changes its scale from wall to wall, and that of a general f may grow on
    /// a sound path.
    bool hasBlownUp() {
        return quadratic_ && !run_.method().heedsConstraints && !current().ownResidual &&
               current().residualNorm / firstNorm_ > 1e12;
    }

    const Solution& solution_;
    Run run_;
    const Settings& settings_;
    bool quadratic_;
    const Cancelled& cancelled_;
    Purpose purpose_;
    std::unique_ptr<Stepper> stepper_;
    std::optional<Outcome> outcome_;
    double firstNorm_ = 0;
    int stepCount_ = 0;
    std::size_t bytesSinceHint_ = 0;
    std::optional<StoppingTest> test_;
    Index stepsAtRest_ = 0;
    bool againstWall_ = false; ///< A wall cut short one of the steps at rest.
};

struct RunInProgress::State {
    using Clock = std::chrono::steady_clock;

    State(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled)
        : loop(solution, choice, cancelled, Purpose::Show), spent(Clock::now() - began) {}

    Run timed(Run run) const {
        run.seconds = std::chrono::duration<double>(spent).count();
        return run;
    }

    Clock::time_point began = Clock::now();
    RunLoop loop;
    Clock::duration spent;
};

RunInProgress::RunInProgress(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled)
    : state_(std::make_unique<State>(solution, choice, cancelled)) {}

RunInProgress::~RunInProgress() = default;

bool RunInProgress::goOn(std::size_t& bytesLeft) {
    const auto before = State::Clock::now();
    const bool goesOn = state_->loop.goOn(bytesLeft);
    state_->spent += State::Clock::now() - before;
    return goesOn;
}

const Run& RunInProgress::record() const {
    return state_->loop.record();
}

Run RunInProgress::copy() const {
    return state_->timed(state_->loop.copy());
}

Run RunInProgress::take() {
    return state_->timed(state_->loop.take());
}

Run runMethod(const Solution& solution, const MethodChoice& choice, std::size_t& bytesLeft,
              const Cancelled& cancelled) {
    return RunLoop(solution, choice, cancelled, Purpose::Show).run(bytesLeft);
}

Run runForScalars(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled) {
    std::size_t bytesLeft = std::numeric_limits<std::size_t>::max();
    return RunLoop(solution, choice, cancelled, Purpose::Measure).run(bytesLeft);
}

Run runToEnd(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled) {
    std::size_t bytesLeft = std::numeric_limits<std::size_t>::max();
    return RunLoop(solution, choice, cancelled, Purpose::FindTarget).run(bytesLeft);
}

} // namespace zigzag
