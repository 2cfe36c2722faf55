#pragma once

#include "core/numerics/smooth_function.h"
#include "core/run/solution.h"

#include <optional>

namespace zigzag {

struct Descent {
    enum class End {
        Minimiser,
        Unfinished, ///< It was still creeping along a narrow valley.
        Edge,       ///< The function falls until it ceases to be defined.
        RunsOff,    ///< It falls for ever, or levels off.
    };

    Eigen::VectorXd x;
    End end = End::Minimiser;
    Cost cost;
};

/// Goes downhill from x to a local minimiser, at near full precision, by Newton's method. It leaves saddles.
/// Given orthonormal `directions`, it moves only in their span.
Descent descend(const SmoothFunction& f, Eigen::VectorXd x, const Cancelled& cancelled,
                const std::optional<Eigen::MatrixXd>& directions = std::nullopt);

} // namespace zigzag
