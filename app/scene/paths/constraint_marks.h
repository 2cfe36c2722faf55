#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// The ray of the focused run's next step, with a mark at each wall that it would cross. The nearest one
/// wins.
void addRatioTest(Scene& scene, const SceneContext& context);
/// At the end of the focused run: the normals of the active constraints, and −∇f inside their cone.
void addCone(Scene& scene, const SceneContext& context);

} // namespace zigzag
