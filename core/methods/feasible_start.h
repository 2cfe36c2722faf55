#pragma once

#include "core/methods/region.h"
#include "core/methods/stepper.h"

namespace zigzag {

/// f and its gradient at a point of the region. Where f has only a limit on the walls x_j = 0 and falls
/// towards them, as √x does, the values are those just beside the walls.
Point pointInRegion(const Landscape& landscape, const std::vector<bool>& nonNegative, const Vector& x);

/// Where the reduced gradient begins.
struct FeasibleStart {
    Vector x;           ///< All variables of the standard form.
    bool moved = false; ///< The user's start lies outside the region.
    std::optional<Outcome> obstacle;
};

/// The user's start, or the feasible point nearest to it. If f has no gradient there, a point a little
/// inside.
FeasibleStart feasibleStart(const Task& task, const Landscape& landscape);

} // namespace zigzag
