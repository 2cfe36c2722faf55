#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// A method's own facts at x_k among those of every descent: before them the gradient's place against the
/// level set, and after them the fall of f and, last, the cost.
Working descentFacts(const WorkingContext& context, int k, Working own = {});

/// As on the scoreboard.
Passage costSoFar(const WorkingContext& context, int k);

/// r_k is perpendicular to each z_j from j = `first` on.
Passage perpendicularResiduals(const WorkingContext& context, int k, int first);
/// Whether there is anything to say of it. A large system needs a known x* and κ.
bool hasErrorBound(const WorkingContext& context);
Passage errorBound(const WorkingContext& context, int k, const RateTheorem& theorem);

} // namespace zigzag
