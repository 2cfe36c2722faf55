#pragma once

#include <QString>

namespace zigzag {

struct Problem;
struct Solution;

/// What stands above a picture that is seen without its text.
struct Headline {
    QString title;     ///< The problem's own or, failing that, f or the system.
    QString statement; ///< The rest of the problem, in the form in which it was given.
};

/// A class that is to work a step by hand needs the start too.
enum class StartShown { No, Yes };
Headline headlineOf(const Problem& problem, StartShown start = StartShown::No);

/// Whether the caption says "κ = 21" or the like of a problem that has another κ.
bool misquotesConditionNumber(const Solution& solution);

} // namespace zigzag
