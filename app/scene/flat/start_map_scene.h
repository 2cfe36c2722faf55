#pragma once

#include "app/scene/base/scene.h"

namespace zigzag {

struct StartMap;

/// Colours the ground by the steps that each start needs, and adds the colours to the legend.
void addStartMap(Scene& scene, const StartMap& map, const Theme& theme);

} // namespace zigzag
