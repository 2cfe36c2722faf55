#pragma once

#include "core/math/vector.h"

#include <optional>

namespace zigzag {

/// What the class expects of the focused run's step from x_k.
struct Guess {
    int fromStep = 0;
    std::optional<Vector> point;  ///< x_{k+1}.
    std::optional<Index> leaving; ///< A variable of the standard form.
};

} // namespace zigzag
