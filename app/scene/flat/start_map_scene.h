#pragma once

#include "app/scene/base/scene.h"

namespace zigzag {

struct StartMap;

enum class MapColours { BySteps, ByEnd };

/// Colours the ground by the steps that each start needs, and adds the colours to the legend.
void addStartMap(Scene& scene, const StartMap& map, const Theme& theme, MapColours colours);

} // namespace zigzag
