#pragma once

#include "core/region/walls.h"
#include "core/working/working_context.h"

namespace zigzag {

// The constraints go by their places among `wallsOf`, and are shown with numbers from 1.

/// −∇f, or ∇f where f is maximised.
Formula downhillSymbol(const Problem& problem, const Notation& notation);
/// c_i.
Formula constraintSymbol(Index place);
/// μ_i.
Formula multiplierSymbol(const Notation& notation, Index place);
/// c(x_k), with an entry for each constraint, and whether the point is feasible to within `tolerance`.
Statement feasibility(const WorkingContext& context, int k, double tolerance = 0);

/// The active constraints at the end of a run with their multipliers, and the check of the four conditions.
Working kktConditions(const WorkingContext& context, std::optional<Phase> phase);

} // namespace zigzag
