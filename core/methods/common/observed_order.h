#pragma once

#include "core/methods/engine/convergence.h"
#include "core/run/solution.h"

namespace zigzag {

/// The point that a converged run was heading for: x* if it ended there, and otherwise its own last point.
std::optional<Vector> limitOf(const Solution& solution, const Run& run);

/// How fast a run's errors have fallen towards its end: e_{k+1} ≈ rate · e_k^order.
struct ObservedOrder {
    enum class Kind {
        Finite, ///< It has landed on the solution of a quadratic.
        Superlinear,
        Linear,
        Sublinear, ///< Its rate creeps up to 1.
        Growing,
    };

    Kind kind = Kind::Linear;
    double order = 1;
    double rate = 0; ///< The factor by which one step changes the error, in the last steps.
};

/// The error where x* is known and the run heads there, and otherwise the residual.
Measure measureOfOrder(const Solution& solution, const Run& run);

/// Nothing if the steps up to x_k are too few to tell.
std::optional<ObservedOrder> observedOrder(const Solution& solution, const Run& run, int k);

} // namespace zigzag
