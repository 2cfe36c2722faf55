#pragma once

#include "core/methods/working_set/parts.h"
#include "core/region/walls.h"

namespace zigzag::working_set {

/// The candidates in their order, without any whose normal depends on earlier ones; then sorted.
std::vector<Index> independentWalls(const std::vector<Wall>& walls, const std::vector<Index>& candidates);

/// The d that minimises gᵀd + ½dᵀHd on the walls of the set, with Hd + g + Σ μ_i∇c_i = 0. Without H it is the
/// projection of −g. In doubles, a slope that is no more than `noise` is 0.
Face solveFace(const std::vector<Wall>& walls, std::vector<Index> set, const Vector& g, double noise,
               const Quadratic* f = nullptr);

/// The inequality with the most negative multiplier (ties: the first), or by Bland's rule the first that has
/// a negative one.
std::optional<Index> wallToDrop(const std::vector<Wall>& walls, const Face& face, PivotRule pivotRule);

/// The set without this wall, and with any equality that depended on it.
std::vector<Index> without(const std::vector<Wall>& walls, std::vector<Index> set, Index wall);
std::vector<Index> with(const std::vector<Wall>& walls, std::vector<Index> set, Index wall);

} // namespace zigzag::working_set
