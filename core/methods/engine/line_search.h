#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/run/solution.h"

#include <limits>

namespace zigzag {

enum class LineEnd {
    Minimiser,
    Limit,        ///< f still falls at the longest step allowed.
    FallsForever, ///< Without limit, towards infinity or a pole.
    NoMinimiser,  ///< f levels off, or falls until it ceases to be defined.
};

struct LineResult {
    LineEnd end = LineEnd::Minimiser;
    double alpha = 0;
    int gradients = 0;
};

/// Finds the first local minimiser of a smooth f along a ray, from its slope and to near full precision.
class LineSearch {
public:
    LineSearch(const Objective& f, const Cancelled& cancelled) : f_(f), cancelled_(cancelled) {}

    /// Searches x + αd for 0 ≤ α ≤ limit. The length of one step is the first guess at the next one's.
    LineResult search(const Point& from, const Vector& d,
                      double limit = std::numeric_limits<double>::infinity());

private:
    const Objective& f_;
    const Cancelled& cancelled_;
    double lastLength_ = 0;
};

} // namespace zigzag
