#pragma once

#include "core/methods/engine/bounds.h"
#include "core/methods/engine/stepper.h"
#include "core/region/flat_projection.h"

namespace zigzag {

/// Where a method that stays within the constraints begins.
struct FeasibleStart {
    Vector x;           ///< All variables of the standard form.
    bool moved = false; ///< The user's start lies outside the region, or on a wall where it must not.
    std::optional<Outcome> obstacle;
};

enum class StartPlace { InRegion, StrictlyInside };

/// The user's start, or the feasible point nearest to it. If f has no gradient there, a point a little
/// inside.
FeasibleStart feasibleStart(const Task& task, const Evaluator& evaluator, const Bounds& bounds,
                            StartPlace place = StartPlace::InRegion);

/// The end of a run whose region is empty, or seems so.
Outcome infeasible(Conflict conflict);

/// The feasible point, with its slacks, that is nearest to one that rounding has carried out of the region.
std::optional<Vector> backInRegion(const Task& task, const Vector& x);

} // namespace zigzag
