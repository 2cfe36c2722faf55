#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// At the end of the focused run: the normals of the active constraints, and −∇f inside their cone.
void addCone(Scene& scene, const SceneContext& context);

} // namespace zigzag
