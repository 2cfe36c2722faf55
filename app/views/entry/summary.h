#pragma once

#include "app/scene/theme.h"
#include "app/typeset/formula_list.h"

namespace zigzag {

/// How the text was understood: the problem as a book would print it, its diagnosis, and the notes on it.
std::vector<FormulaList::Entry> summarise(const Solution& solution, const Theme& theme,
                                          const NumberFormat& numbers);

} // namespace zigzag
