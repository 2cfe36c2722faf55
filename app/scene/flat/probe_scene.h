#pragma once

#include "app/scene/base/scene.h"
#include "app/scene/base/scene_context.h"

#include <optional>

namespace zigzag {

/// From how many units away a corner or a KKT point attracts the probe.
inline constexpr double probeReach = 11;

/// The probe on the wall nearest to `place`, over all else: −∇f, the walls' shares of it and the leftover.
void addProbe(Scene& scene, const SceneContext& context, const Point2& place);

/// Where the scene shows the probe, if it does.
std::optional<Point2> probeIn(const Scene& scene);

} // namespace zigzag
