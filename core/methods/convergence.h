#pragma once

#include "core/methods/solution.h"

namespace zigzag {

/// A size that falls to zero as a run converges.
enum class Measure {
    ValueGap, ///< |f(x) − f*|; needs Solution::target.
    Error,    ///< ‖x − x*‖; needs Solution::target.
    Residual, ///< ‖r‖.
};

/// The most telling measure that goes to zero for every run that succeeds.
Measure defaultMeasure(const Solution& solution);
double measureAt(const Solution& solution, const Iterate& iterate, Measure measure);

} // namespace zigzag
