#pragma once

#include "app/scene/base/theme.h"
#include "app/typeset/formula_list.h"

namespace zigzag {

/// How the text was understood. The equations of the standard form go between the two parts.
struct ProblemSummary {
    std::vector<FormulaList::Entry> statement; ///< The problem as a book would print it.
    std::vector<FormulaList::Entry> verdict;   ///< With constraints: the signs, convexity and the notes.
};

ProblemSummary summarise(const Solution& solution, const Theme& theme, const NumberFormat& numbers);

} // namespace zigzag
