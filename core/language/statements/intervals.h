#pragma once

#include "core/language/scanning/scanning.h"

namespace zigzag::reading {

/// The two ends as they were typed. An infinite one is left out, and an empty one is the 0 of R₊.
struct Interval {
    std::optional<Text> low;
    std::optional<Text> high;
};

/// Reads "[0, 4]", "[0, inf)", "R_+" or "[0, 1]^2", which hold for each variable, or "[0, 1] × [2, 3]", which
/// has an interval for each.
std::vector<Interval> readIntervals(Text set);

} // namespace zigzag::reading
