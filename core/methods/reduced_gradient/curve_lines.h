#pragma once

#include "core/methods/reduced_gradient/parts.h"

namespace zigzag::reduced_gradient {

// What curved constraints add to the working of the step that leaves x_k.

/// A, which is the Jacobian of h there.
Formula jacobianLine(const WorkingContext& context, const StandardForm& linearised, int k);
/// α_max, from where the variables reach zero on the curve.
Passage curvedRatioTest(const WorkingContext& context, int k);
/// The search of a step that bends, or that is cut short although no wall blocks it.
Passage curvedSearch(const WorkingContext& context, int k);
/// The step along the tangent, and Newton's iterates from there.
Working tangentAndWayBack(const WorkingContext& context, int k);
void explainExchange(Passage& lines, const WorkingContext& context, const NearSingular& exchange);

} // namespace zigzag::reduced_gradient
