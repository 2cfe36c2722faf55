#pragma once

namespace zigzag {

/// The argument with which the benchmark starts a copy of itself, to be measured.
inline constexpr auto launchArgument = "--launch";

/// Opens the window as the program does, uses it, and prints what it measures for the copy that started it.
int runLaunchedWindow();
/// Prints the time to the first picture, the peak memory, and what an idle window costs.
void reportLaunch();

} // namespace zigzag
