#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// The runs up to the cursor: lines, points and their names, right angles, the next direction and x*.
void addPaths(Scene& scene, const SceneContext& context);
/// Where the paths and their last arrows will be, at any step.
Curve landmarksOf(const SceneContext& context);
std::vector<LegendEntry> legendEntriesOf(const PictureState& state);
Legend legendOf(const SceneContext& context);

} // namespace zigzag
