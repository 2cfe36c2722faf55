#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// x*, any other point at which a run has ended, and the centre of the level sets. Each is marked as the kind
/// of point that it is: only a minimum, or a maximum that was asked for, gets the star.
void addTargets(Scene& scene, const SceneContext& context);

} // namespace zigzag
