#pragma once

#include "core/math/vector.h"

#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace zigzag {

/// The reduced gradient's view of a point. Indices are variables of the standard form.
struct BasisState {
    Vector slack;
    std::vector<Index> basic;              ///< In index order, as in force for the step from this point.
    std::vector<Index> nonBasic;           ///< In index order.
    std::shared_ptr<const Matrix> tableau; ///< A_B⁻¹A_N, shared by the points with this basis.
    Vector gradient;        ///< ∇f of the minimised f, over the user's variables; a slack's entry is 0.
    Vector reducedGradient; ///< r_N = ∇_N f − ∇_B f · A_B⁻¹A_N.
};

/// x_k and what is known there.
struct Iterate {
    Vector x;        ///< The user's variables.
    Number f;        ///< As typed, also under `maximize`.
    Vector residual; ///< r = −∇f of the minimised f; for the reduced gradient, Wolfe's Δx_N.
    double residualNorm = 0;
    /// The stopping test here is `stopValue < ε`: ‖r‖/‖r₀‖, ‖r‖ or the relative step. Nothing where it has no
    /// value.
    std::optional<double> stopValue;
    std::shared_ptr<const BasisState> basis; ///< Reduced gradient only.
};

/// The two sides of an exact step on a quadratic, α = slope / curvature.
struct ExactLength {
    Vector product;   ///< h = Ad.
    Number slope;     ///< δ = rᵀr, or rᵀz, or rᵀd.
    Number curvature; ///< dᵀAd.
};

/// d_{k+1} = r_{k+1} + βd_k with β = numerator / denominator, unless clamped at 0 or restarted.
struct Beta {
    Number value;
    Number numerator;
    Number denominator;
    bool restarted = false;
};

struct SteepestDescentWork {};

struct ConjugateGradientWork {
    Vector preconditioned; ///< z = r / diag(A); empty without a preconditioner.
};

struct ConjugateDirectionsWork {
    Vector given;       ///< u_k, the user's direction.
    Vector projections; ///< u_kᵀAd_j / d_jᵀAd_j for j < k.
};

struct Ratio {
    Index variable = 0;
    Number value; ///< −x_j / Δx_j.
};

struct BasisChange {
    Index leaves = 0;
    Index enters = 0;
};

struct ReducedGradientWork {
    Vector change;                  ///< Δx over all variables of the standard form.
    std::vector<Ratio> ratios;      ///< One for each sign-bound variable that falls, in index order.
    std::optional<Number> alphaMax; ///< Nothing for ∞.
    std::optional<Number>
        alphaStar; ///< Nothing for ∞, or where the line search met α_max first and found none.
    std::optional<Index> blocking; ///< The variable that reached zero, if α = α_max.
    std::optional<BasisChange> basisChange;
    bool blandsRule = false; ///< Taken in a sequence of zero-length steps, so that only one variable moved.
};

/// The move from x_k to x_{k+1} = x_k + αd, with everything that was worked out on the way.
struct Step {
    Vector direction; ///< d, in the user's variables.
    Number alpha;
    std::optional<ExactLength> exactLength; ///< Nothing for a fixed step or a line search.
    std::optional<Beta> beta; ///< β_k, which weighs d_k in d_{k+1}; only where another step follows.
    int products = 0;         ///< Products with A, or gradients of a general f, that it cost.
    std::variant<SteepestDescentWork, ConjugateGradientWork, ConjugateDirectionsWork, ReducedGradientWork>
        work;

    const ReducedGradientWork* reduced() const { return std::get_if<ReducedGradientWork>(&work); }
};

} // namespace zigzag
