#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/run/solution.h"

#include <memory>
#include <variant>

namespace zigzag {

enum class Purpose {
    Show,       ///< Every step is by the rules, and is recorded.
    Measure,    ///< The same steps, of which only the scalars are recorded.
    FindTarget, ///< Only the end matters, so the method may take its most reliable rules.
};

/// What a stepper works on. All of it outlives the stepper.
struct Task {
    const Problem& problem;
    const std::optional<Diagnosis>& diagnosis;
    const std::optional<StandardForm>& standardForm;
    const Settings& settings;
    const Cancelled& cancelled;
    Purpose purpose = Purpose::Show;
    const SparseDiagnosis* sparseDiagnosis = nullptr; ///< Of a large system.
};

/// A step, or the reason why there is none.
using Attempt = std::variant<Step, Outcome>;

/// One method, standing at a point x_k. When to stop is not its business but that of `runMethod`.
class Stepper {
public:
    virtual ~Stepper() = default;

    /// Why the run cannot begin, if it cannot.
    virtual std::optional<Outcome> obstacle() const = 0;
    virtual Iterate iterate() const = 0;
    virtual Attempt step() = 0;

    /// Whether the residual is zero, exactly or to rounding. `atRest` says that x has stopped changing, so
    /// that a costly look is worth while.
    virtual bool residualVanishes(bool atRest) const = 0;
    /// Replaces a residual that came from a recurrence by the true one. False if it was true already.
    virtual bool refreshResidual() { return false; }
    /// Whether the point is plainly no solution, although its residual meets the stopping rule.
    virtual bool residualMisleads() const { return false; }
    /// Whether the stopping rule is to be tried at this point at all.
    virtual bool isTested() const { return true; }
    /// Whether no rule may stop the run here, as a constraint is broken or a multiplier is clearly negative.
    virtual bool barsStopping() const { return false; }
    /// Whether the method can get no further, although the residual is not zero.
    virtual bool isStuck() const { return false; }
    /// Whether each step makes sure that f falls, so that a run which blows up has found f unbounded.
    virtual bool onlyDescends() const { return false; }
    /// What it means that the stopping rule is met, for a method whose residual is no proof of a minimum.
    virtual Outcome reviewed(StopReason convergence) { return {convergence}; }
    /// How many steps in a row may leave x where it is before the run has stalled.
    virtual Index patience() const { return 2; }
    /// How many steps a rule on the step takes together.
    virtual int stepsPerTest() const { return 1; }
    /// Adds what only the method knows to a finished run.
    virtual void annotate(Run& /*run*/) const {}
};

} // namespace zigzag
