#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// A glow behind whatever the symbol under the mouse stands for. It goes beneath the paths.
void addHighlight(Scene& scene, const SceneContext& context);
/// What the blackboard asks for about the focused run: residuals, and the point being tried.
void addTeachingMarks(Scene& scene, const SceneContext& context);

} // namespace zigzag
