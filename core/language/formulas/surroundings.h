#pragma once

#include "core/matrix_market/market_reader.h"
#include "core/problem/input_limits.h"

namespace zigzag {

struct Problem;

/// What the reader may use beyond its text.
struct Surroundings {
    /// Gives the file that `load` names. Without it, no file can be loaded.
    std::function<MarketReading(const std::string& name, const Proceed&)> load;
    Proceed proceed = alwaysProceed;
    /// Reading is interrupted rather than build anything with more unknowns.
    Index mostUnknowns = limits::unknowns;
    /// Its large system and its starts are taken over if they are typed the same.
    const Problem* earlier = nullptr;
};

} // namespace zigzag
