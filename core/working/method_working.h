#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// How one method is written out. The stopping test is added to both, since it is the same for all.
struct MethodWorking {
    Working (*step)(const WorkingContext& context, int k); ///< The step that leaves x_k.
    Working (*pseudocode)(const WorkingContext& context);
};

MethodWorking steepestDescentWorking();
MethodWorking conjugateGradientWorking();
MethodWorking conjugateDirectionsWorking();
MethodWorking reducedGradientWorking();

// The lines that several methods share. Each is about the step that leaves x_k.

/// b − Ax_k, or −∇f(x_k).
Formula residualDefinition(const WorkingContext& context, int k);
/// r_k, worked out from its definition.
Formula residualEquation(const WorkingContext& context, int k);
/// z_k = D⁻¹r_k.
Passage preconditioning(const WorkingContext& context, int k, const Vector& z);
/// β_{k−1} as `quotient`, which is clamped at 0 if `clamped`.
Passage weight(const WorkingContext& context, int k, Formula quotient, bool clamped);
/// Ad, the two inner products, and α as their quotient; `direction` is what stands for d_k.
Passage exactStepLength(const WorkingContext& context, int k, const Formula& slope, const Formula& direction);
/// The α that minimises f(x + αd).
Formula lineMinimiser(const WorkingContext& context, Formula x, Formula d);
Passage searchedStepLength(const WorkingContext& context, int k);
Passage moveAlongDirection(const WorkingContext& context, int k);
/// r_{k+1}, from its definition.
Passage newResidual(const WorkingContext& context, int k);

/// x ← x + αd, and r from its definition.
Passage moveCode(const WorkingContext& context);

} // namespace zigzag
