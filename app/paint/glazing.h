#pragma once

#include "app/scene/projection.h"
#include "app/scene/scene.h"

class QPainter;

namespace zigzag {

/// Paints translucent areas of one colour in a single pass over the pixels, many times as fast as filling
/// them one by one and without the rounding that would shift their hue. For raster devices.
void paintGlazes(QPainter& painter, const std::vector<const Area*>& layers, const Projection& projection);

} // namespace zigzag
