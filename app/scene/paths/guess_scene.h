#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// The point that the class has guessed and, once the step is taken, the gap between it and the answer.
void addGuess(Scene& scene, const SceneContext& context);

} // namespace zigzag
