#pragma once

#include "app/scene/paths/path_scene.h"
#include "core/geometry/plane/walls.h"

namespace zigzag {

/// How many times the size of the paths a bounded region may reach beyond them, and still be shown whole.
inline constexpr double widestRegion = 40;

/// "x₃ = 0", or the equation of an equality.
Formula wallName(const Solution& solution, const WallShape& wall);
/// Whether the wall cut short the step that some run has just taken, or is one of those that leave no region.
/// A wall that the class has picked is lit instead, until the step.
bool isLit(const SceneContext& context, const WallShape& wall);

/// The feasible region of a plane, and its walls.
void addRegion(Scene& scene, const PictureState& state, const Projection& projection,
               const std::vector<WallShape>& walls, const RegionSection& region);
void addBlockingWalls(Scene& scene, const SceneContext& context, const std::vector<WallShape>& walls,
                      const RegionSection& region);
std::vector<Label> wallLabels(const SceneContext& context, const std::vector<WallShape>& walls,
                              const RegionSection& region);

} // namespace zigzag
