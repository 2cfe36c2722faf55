#pragma once

#include "core/geometry/plane/box.h"
#include "core/region/balance.h"
#include "core/run/solution.h"

#include <optional>

namespace zigzag {

/// The KKT conditions, tried at a point on the walls of a problem in two variables.
struct KktProbe {
    Point2 at;
    Point2 downhill; ///< −∇f of the minimised f.
    Balance balance; ///< A leftover or a share that is only rounding is zero.

    bool isAtKktPoint() const { return isZero(balance.leftover); }
};

/// Whether the problem has two variables, and a region with walls.
bool canProbe(const Solution& solution);

/// At the point of the region's edge that is nearest to `point`, or at a corner or a KKT point that is within
/// `reach` of that. Nothing if there is no edge to be found, or f has no gradient there.
std::optional<KktProbe> probeNear(const Problem& problem, const Point2& point, double reach);

/// A place well within the box where there is much to see: the wall takes up a part of −∇f, and leaves a
/// part.
std::optional<Point2> firstProbePlace(const Solution& solution, const Box2& box);

} // namespace zigzag
