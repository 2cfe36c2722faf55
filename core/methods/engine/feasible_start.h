#pragma once

#include "core/methods/engine/bounds.h"
#include "core/methods/engine/stepper.h"

namespace zigzag {

/// Where a method that stays within the constraints begins.
struct FeasibleStart {
    Vector x;           ///< All variables of the standard form.
    bool moved = false; ///< The user's start lies outside the region.
    std::optional<Outcome> obstacle;
};

/// The user's start, or the feasible point nearest to it. If f has no gradient there, a point a little
/// inside.
FeasibleStart feasibleStart(const Task& task, const Evaluator& evaluator, const Bounds& bounds);

/// The feasible point, with its slacks, that is nearest to one that rounding has carried out of the region.
std::optional<Vector> backInRegion(const Task& task, const Vector& x);

} // namespace zigzag
