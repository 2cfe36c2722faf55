#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/run/solution.h"

#include <memory>
#include <variant>

namespace zigzag {

enum class Purpose {
    Show,       ///< Every step is by the rules, and is recorded.
    FindTarget, ///< Only the end matters.
};

/// What a stepper works on. All of it outlives the stepper.
struct Task {
    const Problem& problem;
    const std::optional<Diagnosis>& diagnosis;
    const std::optional<StandardForm>& standardForm;
    const Settings& settings;
    const Cancelled& cancelled;
    Purpose purpose = Purpose::Show;
};

struct Move {
    Step step;
    std::optional<Beta> earlierBeta; ///< The β of the step before, which went into this direction.
};

/// A move, or the reason why there is none.
using Attempt = std::variant<Move, Outcome>;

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
    /// How many steps in a row may leave x where it is before the run has stalled.
    virtual Index patience() const { return 2; }
    /// Adds what only the method knows to a finished run.
    virtual void annotate(Run& /*run*/) const {}
};

std::unique_ptr<Stepper> steepestDescent(const Task& task);
std::unique_ptr<Stepper> conjugateGradient(const Task& task);
std::unique_ptr<Stepper> conjugateDirections(const Task& task);
std::unique_ptr<Stepper> reducedGradient(const Task& task);

/// β = max(0, rᵀ(r − r_old) / r_oldᵀr_old).
Beta polakRibiere(const Vector& residual, const Vector& oldResidual);
/// r + βd, or r itself if that would not lead downhill. Then β becomes 0 and is marked as a restart.
Vector conjugateOrRestart(const Vector& residual, Beta& beta, const Vector& oldDirection);

} // namespace zigzag
