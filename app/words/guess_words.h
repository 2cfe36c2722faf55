#pragma once

#include "app/words/number_format.h"
#include "core/studies/guess.h"

namespace zigzag {

struct Run;
struct Solution;

/// What the step says to a guess.
struct GuessVerdict {
    bool right = false; ///< For a point: within a tenth of the step's length.
    QString sentence;
};

/// The distance from the guess to x_{k+1}, and its share of the step from x_k.
GuessVerdict pointVerdict(const Run& run, int k, const Vector& guess, const NumberFormat& format);
GuessVerdict leavingVerdict(const Solution& solution, const Run& run, int k, LeavingGuess guess);

} // namespace zigzag
