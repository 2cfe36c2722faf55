#pragma once

#include "app/paint/ball_shading.h"

class QPainter;

namespace zigzag {

/// Paints translucent areas of one colour in a single pass over the pixels, many times as fast as filling
/// them one by one and without the rounding that would shift their hue. For raster devices.
void paintTranslucentAreas(QPainter& painter, const std::vector<const Area*>& layers,
                           const Projection& projection);
/// Several times as fast as a gradient or a texture. For raster devices.
void paintShadedRing(QPainter& painter, const Curve& ring, const BallShading& shading,
                     const Projection& projection);

} // namespace zigzag
