#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// x* for a solution whose runs are done, however early they stopped. Nothing if none is found.
std::optional<Target> findTarget(const Solution& solution, const Cancelled& cancelled);

/// Goes on from `start` with the most reliable rules, for as long as doubles allow.
Run refine(const Solution& solution, const Vector& start, const Cancelled& cancelled);

} // namespace zigzag
