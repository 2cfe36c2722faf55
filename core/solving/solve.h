#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// How far `solve` has come.
struct SolveProgress {
    const Problem& problem;
    /// The first run that is not done, which has no outcome yet. Null while the eigenvalues are being found.
    const Run* run = nullptr;
    std::size_t runIndex = 0;
    double share = 0; ///< Of that run or of the eigenvalues, from 0 to 1. It is a guess, and never falls.
    /// Copies what there is so far into a solution that views can show, with all its runs; those that are not
    /// done are `UnderWay`. Set only during the runs of a large system. Its cost grows with the steps.
    std::function<Solution()> soFar;
};
/// Called at every step, on the thread that solves.
using ProgressReport = std::function<void(const SolveProgress&)>;

/// Diagnoses the problem, runs each of its methods, and finds x*.
Solution solve(Problem problem);
/// Nothing if it was cancelled. Like all that allocates, it throws std::bad_alloc where memory runs out.
std::optional<Solution> solve(Problem problem, const Cancelled& cancelled, const ProgressReport& report = {});

} // namespace zigzag
