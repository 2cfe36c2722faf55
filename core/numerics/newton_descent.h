#pragma once

#include "core/numerics/smooth_function.h"
#include "core/run/solution.h"

#include <optional>

namespace zigzag {

struct Descent {
    Eigen::VectorXd x;
    bool foundMinimiser =
        true; ///< False if the function falls for ever, levels off, or ceases to be defined.
    Cost cost;
};

/// Goes downhill from x to a local minimiser, at near full precision, by Newton's method. It leaves saddles.
/// Given orthonormal `directions`, it moves only in their span.
Descent descend(const SmoothFunction& f, Eigen::VectorXd x, const Cancelled& cancelled,
                const std::optional<Eigen::MatrixXd>& directions = std::nullopt);

} // namespace zigzag
