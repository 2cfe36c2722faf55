#pragma once

#include "core/working/kkt_lines.h"

namespace zigzag {

// The lines that the methods share which work on c(x) in the user's variables.

/// min(a, b), or a alone.
Formula minimum(std::vector<Formula> items);

/// The numbered constraints, and the start.
Working numberedConstraints(const WorkingContext& context);

/// {1, 3}, from the places of the walls.
Formula wallSet(const WorkingContext& context, const std::vector<Index>& places);

/// g, and g_k = ∇f(x_k) in numbers.
Formula gradientSymbol(std::optional<int> k = std::nullopt);
Formula gradientLine(const WorkingContext& context, int k);

/// −gᵀd, the residual of the methods that solve a linear program.
Formula slopeSymbol(std::optional<int> k);

/// α_max of the step from x_k, from the walls that its direction heads for.
Passage wallRatios(const WorkingContext& context, int k);
/// α*, and α = min(α*, α_max).
Passage cutSearch(const WorkingContext& context, int k);
/// The same as pseudocode, with this for α_max.
Passage cutSearchCode(const WorkingContext& context, Formula longest);
/// x ← x + αd.
Passage plainMoveCode(const WorkingContext& context);

/// Those of every descent, and that x_k is feasible, with the method's own.
Working feasibleFacts(const WorkingContext& context, int k, Working own);

/// The minimised f at x_k less that at x*, where x* is known to be the minimum.
std::optional<Number> excessOverOptimum(const WorkingContext& context, int k);
/// f(x_k) − f*, or the other way round under `maximize`.
Formula excessSymbol(const WorkingContext& context, int k);

} // namespace zigzag
