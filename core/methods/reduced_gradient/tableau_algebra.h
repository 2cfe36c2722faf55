#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/methods/reduced_gradient/basis.h"
#include "core/methods/reduced_gradient/parts.h"

namespace zigzag::reduced_gradient {

/// What is left of a sum over the tableau that should be zero, relative to the sizes of its terms.
constexpr double tableauNoise = 1e-13;

/// The variables by their room at x, the most first. A free variable has infinite room. Ties: lowest index.
std::vector<Index> byRoom(const StandardForm& form, const Vector& x);

/// r_N = ∇_N f − ∇_B f · A_B⁻¹A_N. In doubles, an entry that the `noise` in ∇f could account for is 0.
Vector reduce(const Basis& basis, const Vector& gradient, const Eigen::VectorXd& noise,
              const Cancelled& cancelled);

/// Δx over all variables, with Δx_B = −A_B⁻¹A_N Δx_N.
Vector completeChange(const Basis& basis, const Vector& nonBasicChange, const Cancelled& cancelled);

/// The ratios and α_max for Δx, with the variable that sets it as the blocking one.
RatioTest testRatios(const StandardForm& form, const Vector& x, const Vector& change);

/// x + αΔx. In doubles, a sign-bound variable that this takes to zero is exactly 0.
Vector landing(const StandardForm& form, const Vector& x, const Number& alpha, const Vector& change);

/// The exchange for the largest entry of A_B⁻¹A_N above the limit in size, between one of the user's basic
/// variables and a variable that has room.
std::optional<NearSingular> nearSingularity(const StandardForm& form, const Basis& basis, const Vector& x,
                                            int limit);

/// b − Ax, if rounding has made it more than `tolerance` of the terms in some row.
std::optional<Vector> drift(const StandardForm& form, const Vector& x, double tolerance);
/// x with its basic variables making up for the drift, as far as their bounds allow.
Vector corrected(const StandardForm& form, const Basis& basis, Vector x, const Vector& drift);

/// The constraints that hold with equality at x, and their multipliers.
std::vector<ActiveConstraint> activeConstraints(const Problem& problem, const StandardForm& form,
                                                const Basis& basis, const Vector& x, const BasisState& state);

} // namespace zigzag::reduced_gradient
