#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// At the end of the focused run: the normals of the active constraints, and −∇f. Their cone is shaded only
/// at a KKT point, where −∇f lies in it.
void addCone(Scene& scene, const SceneContext& context);

} // namespace zigzag
