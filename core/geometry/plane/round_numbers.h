#pragma once

#include "core/math/number.h"

namespace zigzag {

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
double roundStep(double least);

/// The number with the fewest digits that lies within `tolerance` of `value`.
double roundNear(double value, double tolerance);

/// `roundNear` as the exact decimal that one would type.
Number tidyNumber(double value, double tolerance);

/// How many significant digits tell `value` from a neighbour at the distance `resolution`.
int digitsToResolve(double value, double resolution);

} // namespace zigzag
