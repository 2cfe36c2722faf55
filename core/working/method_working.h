#pragma once

#include "core/working/scribe.h"

namespace zigzag {

/// How one method is written out. The stopping test is added to both, since it is the same for all.
struct MethodWorking {
    Working (*step)(const Scribe& scribe, int k); ///< The step that leaves x_k.
    Working (*pseudocode)(const Scribe& scribe);
};

MethodWorking steepestDescentWorking();
MethodWorking conjugateGradientWorking();
MethodWorking conjugateDirectionsWorking();
MethodWorking reducedGradientWorking();

// The lines that several methods share. Each is about the step that leaves x_k.

/// b − Ax_k, or −∇f(x_k).
Formula residualDefinition(const Scribe& scribe, int k);
/// r_k, worked out from its definition.
Formula residualEquation(const Scribe& scribe, int k);
/// z_k = D⁻¹r_k.
Passage preconditioning(const Scribe& scribe, int k, const Vector& z);
/// β_{k−1} as `quotient`, which is clamped at 0 if `clamped`.
Passage weight(const Scribe& scribe, int k, Formula quotient, bool clamped);
/// Ad, the two inner products, and α as their quotient; `direction` is what stands for d_k.
Passage exactStepLength(const Scribe& scribe, int k, const Formula& slope, const Formula& direction);
/// The α that minimises f(x + αd).
Formula lineMinimiser(const Scribe& scribe, Formula x, Formula d);
Passage searchedStepLength(const Scribe& scribe, int k);
Passage moveAlongDirection(const Scribe& scribe, int k);
/// r_{k+1}, from its definition.
Passage newResidual(const Scribe& scribe, int k);

/// x ← x + αd, and r from its definition.
Passage moveCode(const Scribe& scribe);

} // namespace zigzag
