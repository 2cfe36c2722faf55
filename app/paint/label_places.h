#pragma once

#include "app/paint/footprint.h"
#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"

namespace zigzag {

/// Somewhere that a label could stand, whatever else is there.
struct LabelPlace {
    Footprint footprint;
    double cost = 0;
    std::optional<Segment> leader; ///< From near its point to the label.
};

// In each of these, `halfSize` is the label's, in pixels.
std::vector<LabelPlace> placesBeside(const BesidePoint& place, const Point2& halfSize,
                                     const Projection& projection);
/// Further off, each with a leader.
std::vector<LabelPlace> placesOnLeaders(const BesidePoint& place, const Point2& halfSize,
                                        const Projection& projection);
std::vector<LabelPlace> placesAlong(const AlongCurves& place, const Point2& halfSize,
                                    const Projection& projection);

} // namespace zigzag
