#pragma once

#include "core/geometry/plane/contour_map.h"
#include "core/working/figure.h"

#include <optional>

namespace zigzag {

/// Traces the level curves of a figure. Those of one function that follow each other share its samples.
class LevelCurveTracer {
public:
    /// Where a point of the problem is on the screen, if that is an affine map.
    using PixelMap = std::function<Point2(const Figure::Position&)>;

    /// With a `pixelOf`, only what is within the frame is traced, to a fraction of a pixel.
    LevelCurveTracer(PixelMap pixelOf, Box2 frame);

    std::vector<std::vector<Figure::Position>> trace(const Figure::LevelCurve& curve);

private:
    Viewport viewportFor(const Figure::LevelCurve& curve) const;

    PixelMap pixelOf_;
    Box2 frame_;
    std::optional<Figure::LevelCurve> sampled_;
    Viewport viewport_;
    std::optional<ContourMap> map_;
};

} // namespace zigzag
