#pragma once

#include "core/working/figure.h"

namespace zigzag {

/// Under `show: conjugacy`, the chords of the level set that are parallel to the last direction. A direction
/// that is conjugate to it passes through their midpoints.
Figure chordFigure(const FigureRequest& request);

} // namespace zigzag
