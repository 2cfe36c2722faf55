#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/numerics/first_minimiser.h"
#include "core/run/solution.h"

#include <limits>

namespace zigzag {

/// f at the point x of a path, with its slope along the path's velocity u.
PathSample sampleOf(const Objective& f, double t, const Eigen::VectorXd& x, const Eigen::VectorXd& u);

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
