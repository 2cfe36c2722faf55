#pragma once

#include "core/math/vector.h"
#include "core/run/details.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

namespace zigzag {

/// A point as a method with a basis sees it. Indices are variables of the standard form.
struct BasisState {
    Vector slack;
    std::vector<Index> basic;              ///< In index order, as in force for the step from this point.
    std::vector<Index> nonBasic;           ///< In index order.
    std::shared_ptr<const Matrix> tableau; ///< A_B⁻¹A_N, shared by the points with this basis.
    Vector gradient;        ///< ∇f of the minimised f, over the user's variables; a slack's entry is 0.
    Vector reducedGradient; ///< r_N = ∇_N f − ∇_B f · A_B⁻¹A_N.
};

/// How large the simplex or interval is that a method keeps around x.
struct Extent {
    double size = 0;
    double spread = 0; ///< Of f over it.
};

/// What stands in for the vectors at a point of a large system.
struct VectorSizes {
    // In the norm of the stopping rule. The last three are measured only if that rule needs them.
    double residual = 0;
    double x = 0;
    double lastStep = 0;
    double distance = 0; ///< To x*.
    // Where x* is known.
    std::optional<double> error;       ///< ‖e‖.
    std::optional<double> energyError; ///< √|eᵀAe|.
    bool isAtRest = false;             ///< The last step has changed no more than the last bits of x.
};

/// How far rounding has taken a recurrence from the truth.
struct Drift {
    double recurredResidual = 0;
    double trueResidual = 0;    ///< ‖b − Ax‖.
    double cosineWithFirst = 0; ///< |r_kᵀz₀| / (‖r_k‖‖z₀‖), of the recurred r_k.
};

/// x_k and what is known there.
struct Iterate {
    Vector x;                ///< The user's variables.
    Number f;                ///< As typed, also under `maximize`.
    Vector residual;         ///< r = −∇f of the minimised f; or what the method puts in its place.
    double residualNorm = 0; ///< Of `measuredResidual`.
    /// The stopping test here is `stopValue < ε`. Nothing where it has no value.
    std::optional<double> stopValue;
    std::shared_ptr<const BasisState> basis; ///< For a method that has a basis.
    /// What the stopping rules measure where that is not r, such as the left − right of each equation.
    std::optional<Vector> ownResidual;
    std::optional<Extent> extent; ///< Rules on the step or on f measure it instead.
    /// Of a large system. Shared only to keep the other iterates small.
    std::shared_ptr<const VectorSizes> sizes;
    Details details;

    /// −∇f of the minimised f over the user's variables, or b − Ax.
    Vector downhill() const { return basis ? Vector(-basis->gradient) : residual; }
    const Vector& measuredResidual() const { return ownResidual ? *ownResidual : residual; }

    // What the stopping rules measure, in the norm of the run.
    double residualIn(Norm kind) const {
        return kind == Norm::Euclidean ? residualNorm
               : sizes                 ? sizes->residual
                                       : norm(measuredResidual(), kind);
    }
    double lengthIn(Norm kind) const { return sizes ? sizes->x : norm(x, kind); }
    double distanceFrom(const Vector& earlier, Norm kind) const {
        return extent ? extent->size : sizes ? sizes->lastStep : norm(x - earlier, kind);
    }
};

/// The two sides of an exact step on a quadratic, α = slope / curvature.
struct ExactLength {
    Vector product;   ///< h = Ad.
    Number slope;     ///< δ = rᵀr, or rᵀz, or rᵀd.
    Number curvature; ///< dᵀAd.
};

struct Ratio {
    Index variable = 0;
    Number value; ///< −x_j / Δx_j.
};

struct BasisChange {
    Index leaves = 0;
    Index enters = 0;
};

/// How far the walls let a step go, and how far it would go without them.
struct RatioTest {
    std::vector<Ratio> ratios;      ///< One for each sign-bound variable that falls, in index order.
    std::optional<Number> alphaMax; ///< Nothing for ∞.
    /// Nothing for ∞, or where the line search met α_max first and found none.
    std::optional<Number> alphaStar;
    std::optional<Index> blocking; ///< The variable that reached zero, if α = α_max.
};

/// Where a step's α comes from.
enum class LengthRule {
    Given,         ///< By a setting or by the method's own rule. Nothing is known of f's slope at its end.
    Trials,        ///< The first that passes a line search's tests. The step's details hold a `TrialRecord`.
    LineMinimiser, ///< The step is exact, unless a wall blocks it.
};

/// How often a method has had to evaluate f and its derivatives.
struct Cost {
    long long values = 0;
    long long gradients = 0; ///< On a quadratic, products with A.
    long long hessians = 0;

    Cost& operator+=(const Cost& more) {
        values += more.values;
        gradients += more.gradients;
        hessians += more.hessians;
        return *this;
    }
    /// As one number: a gradient brings its value with it, and a Hessian takes as long as n gradients.
    long long inGradients(Index n) const { return std::max(values, gradients) + n * hessians; }
};

/// The move from x_k to x_{k+1}, with everything that was worked out on the way.
struct Step {
    Vector direction; ///< d, in the user's variables.
    Number alpha;     ///< x_{k+1} = x_k + αd, unless the step has waypoints or is rounded.
    LengthRule lengthRule = LengthRule::Given;
    std::optional<ExactLength> exactLength; ///< Where α came from the formula for a quadratic.
    std::optional<RatioTest> ratioTest;
    std::optional<BasisChange> basisChange;
    std::vector<Vector> waypoints; ///< The points between the ends of a step that is not straight.
    bool staysOnPurpose = false;   ///< As in a rejected step or along an idle axis. That is no stall.
    Cost cost;
    Details details;

    std::optional<Index> blocking() const { return ratioTest ? ratioTest->blocking : std::nullopt; }
};

} // namespace zigzag
