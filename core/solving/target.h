#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// x* for a solution whose runs are done, however early they stopped. Nothing if none is found.
std::optional<Target> findTarget(const Solution& solution, const Cancelled& cancelled);

} // namespace zigzag
