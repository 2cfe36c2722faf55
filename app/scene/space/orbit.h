#pragma once

#include "app/scene/base/projection.h"

namespace zigzag {

/// The direction from which a box is seen, in degrees.
struct Orbit {
    double azimuth = 0;    ///< At 0 the first axis runs to the right; more takes the viewer anticlockwise.
    double elevation = 90; ///< At 90 the viewer is overhead.

    Orbit turned(double right, double up) const;
    /// Part of the shortest way to another.
    Orbit towards(const Orbit& other, double part) const;
    /// The box, stretched to these proportions and as large as the frame allows with room for its axes.
    Projection projection(const Box3& box, const Point3& proportions, QSize size,
                          double magnification = 1) const;

    bool operator==(const Orbit&) const = default;
};

} // namespace zigzag
