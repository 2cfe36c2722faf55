#pragma once

#include "core/run/solution.h"

#include <cstddef>

namespace zigzag {

/// Called before each step, with the record so far. `copy` makes of that a run that views can show.
using RunObserver = std::function<void(const Run& soFar, const std::function<Run()>& copy)>;

/// Runs one method on the problem of `solution` until it has a reason to stop. What its records weigh is
/// taken off `bytesLeft`. A cancelled run just ends early.
Run runMethod(const Solution& solution, const MethodChoice& choice, std::size_t& bytesLeft,
              const Cancelled& cancelled, const RunObserver& observer = {});

/// The same steps, with a record that does not grow with the unknowns: only the last iterate keeps its
/// vectors.
Run runForScalars(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled);

/// For when only the end matters: the run keeps its last iterate and no steps.
Run runToEnd(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled);

} // namespace zigzag
