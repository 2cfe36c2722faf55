#pragma once

#include "app/scene/stage.h"

namespace zigzag {

/// The runs up to the cursor: lines, points and their names, right angles, the next direction and x*.
void addPaths(Scene& scene, const Stage& stage);
/// Where the paths and their last arrows will be, at any step.
Curve landmarksOf(const Stage& stage);
Legend legendOf(const Stage& stage);

} // namespace zigzag
