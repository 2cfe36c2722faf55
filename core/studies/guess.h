#pragma once

#include "core/math/vector.h"

#include <optional>

namespace zigzag {

/// Which variable of the standard form is to leave the basis. Nothing says that none will.
struct LeavingGuess {
    std::optional<Index> variable;
    bool operator==(const LeavingGuess&) const = default;
};

/// What the class expects of the focused run's step from x_k.
struct Guess {
    int fromStep = 0;
    std::optional<Vector> point; ///< x_{k+1}, in the solution that the picture shows.
    std::optional<LeavingGuess> leaving;
};

} // namespace zigzag
