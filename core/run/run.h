#pragma once

#include "core/problem/settings.h"
#include "core/run/point_test.h"
#include "core/run/quantity.h"
#include "core/run/step.h"

#include <optional>
#include <string_view>
#include <vector>

namespace zigzag {

enum class Status { Converged, IterationLimit, Stalled, Unbounded, Infeasible, Breakdown, Diverged };

/// Why a run stopped, more finely than its status.
enum class StopReason {
    ZeroResidual,     ///< Converged: r = 0 exactly or to rounding; under constraints, a KKT point.
    RuleMet,          ///< Converged by the stopping rule.
    RuleMetFarAway,   ///< Converged by a rule on the step or on f, though the residual is still large.
    RuleMetWhereFlat, ///< Converged by a residual rule, though Newton's step is still long.
    RuleMetAtEdge,    ///< Converged to an end of the interval that was given, beyond which f still falls.
    StepLimit,
    MemoryLimit,    ///< Reported as `iteration-limit`.
    UnderWay,       ///< Likewise: the run is still being computed, or waits for its turn.
    Interrupted,    ///< Likewise: the user has stopped it.
    NoProgress,     ///< Stalled: x stopped changing short of the rule.
    NoMinimiser,    ///< Stalled: f has no minimiser on the ray, yet is bounded there, or ends where f does.
    Jammed,         ///< Stalled: the steps shrank to nothing against a wall.
    NoTrialPassed,  ///< Stalled: a line search has used up its trials.
    Collapsed,      ///< Stalled: a simplex has shrunk to nothing where f still falls.
    UndefinedStart, ///< Breakdown: f or its gradient has no value at the first point.
    FallsForever,   ///< Unbounded along Outcome::ray.
    EmptyRegion,    ///< Infeasible, and proved to be.
    NoPointFound,   ///< Infeasible: a search has found no point that meets the curved constraints.
    NoInterior,     ///< Breakdown: no point lies strictly inside the inequalities.
    NoVertex,       ///< Breakdown: the linear model of f falls without limit in the region.
    NoSubproblemMinimiser, ///< Breakdown: the function of a step has no minimiser, whatever its weight.
    ZeroDenominator,       ///< Breakdown: dᵀAd = 0, or δ = 0 under a preconditioner.
    NoFactors,             ///< Breakdown: incomplete Cholesky has met a diagonal entry that is not positive.
    SingularMatrix,        ///< Breakdown: the equations for the direction have no single solution.
    BadStepSize,           ///< Breakdown: the formula for the step size has no positive value at this k.
    LeftDomain,            ///< Diverged: the next point is one where f or its gradient has no value.
    BlewUp,
};

Status statusOf(StopReason reason);
/// Whether the rule was met at a point that is plainly no solution.
inline bool stoppedShort(StopReason reason) {
    return reason == StopReason::RuleMetFarAway || reason == StopReason::RuleMetWhereFlat ||
           reason == StopReason::RuleMetAtEdge;
}
/// As in the JSON, such as "iteration-limit".
std::string_view keyword(Status status);

/// A constraint of the problem: an entry of Problem::constraints, or the sign condition of a variable.
struct ConstraintId {
    enum class Kind { Row, Sign };
    Kind kind = Kind::Row;
    Index index = 0;
    bool operator==(const ConstraintId&) const = default;
};

/// −∇f = Σ multiplier · normal, for the minimised f. An inequality's normal points out of the region, so that
/// its multiplier is ≥ 0; an equality's normal is the gradient of its left − right.
struct ActiveConstraint {
    ConstraintId constraint;
    Vector normal;
    Number multiplier;
};

struct Outcome {
    StopReason reason = StopReason::StepLimit;
    std::optional<Vector> ray;          ///< The direction that could not be taken: unbounded, or breakdown.
    std::vector<ConstraintId> conflict; ///< For an empty region: constraints that cannot hold together.
    /// At the end of a run that heeds them, and has converged, stalled or used up its steps.
    std::vector<ActiveConstraint> active;
    bool hasDependentNormals = false; ///< Of curved active constraints, so that no multipliers need exist.

    std::optional<PointTest> point; ///< Of a converged run, once the whole problem is solved.

    Status status() const { return statusOf(reason); }
    /// Converged, and not merely by a rule that was met short of a solution.
    bool hasArrived() const { return status() == Status::Converged && !stoppedShort(reason); }
    /// Whether the multipliers in `active` may be said to balance the gradient.
    bool isKktPoint() const { return hasArrived() && !hasDependentNormals; }
};

struct Run {
    MethodChoice choice;           ///< With only the settings that its method has.
    std::vector<Iterate> iterates; ///< x_0 … x_K; never empty.
    std::vector<Step> steps;       ///< steps[k] leads from iterates[k] to iterates[k + 1].
    Outcome outcome;
    bool startMoved = false; ///< The start was infeasible, and x_0 is the nearest feasible point.

    std::vector<const Quantity*> quantities;
    int stepsPerTest = 1; ///< How many steps a rule on the step takes together.
    /// Whether e_k = P_k(M⁻¹A)e₀ with a symmetric A, and with roots that follow from the steps' α and β.
    bool hasPolynomial = false;
    double seconds = 0; ///< That it took to compute.
    Details details;    ///< What the method has worked out for the whole run.

    const Method& method() const { return *choice.method; }
    /// Of the steps that lead to x_k. What is evaluated at x_0 is not counted.
    Cost costUpTo(int k) const;
    /// False if it had no feasible point to begin at, or none at which f is defined.
    bool hasBegun() const;
    int stepCount() const { return static_cast<int>(steps.size()); }
    /// Null if no step leads on from x_k, or if it has no such record.
    template <typename Record>
    const Record* detailOfStep(int k) const {
        return k < stepCount() ? steps[k].details.find<Record>() : nullptr;
    }
};

} // namespace zigzag
