#pragma once

namespace zigzag {

/// Makes the benchmark's program do only `timeFirstSolve`.
constexpr const char* firstSolveArgument = "--first-solve";

/// Prints the time of this process's first run of conjugate gradients, as a multiple of Eigen's.
int timeFirstSolve();
/// The median of that over several processes.
void reportFirstSolve();

} // namespace zigzag
