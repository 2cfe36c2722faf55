#pragma once

#include "core/sparse/poisson.h"

#include <optional>

namespace zigzag {

/// Where a loaded or generated system comes from.
struct SystemSource {
    std::optional<PoissonGrid> grid; ///< If A is exactly the matrix of this grid.
    bool isBAssumed = false;         ///< None was given, so b = A·ones.
};

} // namespace zigzag
