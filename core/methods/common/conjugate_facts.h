#pragma once

#include "core/working/working_context.h"

namespace zigzag {

// The theorems about directions that are conjugate from step `sweepStart` on, checked at x_k.

/// d_iᵀAd_j = 0. It takes two steps.
Passage conjugacy(const WorkingContext& context, int k, int sweepStart);
/// x_k is the minimiser on the span of the directions. It takes one step.
Passage expandingSubspace(const WorkingContext& context, int k, int sweepStart);
/// At most n steps are needed.
Passage oneStepAVariable(const WorkingContext& context, int k);
/// Holds the run against the promise that it needs at most so many steps.
Passage stepsNeeded(const WorkingContext& context, int k, Index most, std::vector<Statement> promise);

} // namespace zigzag
