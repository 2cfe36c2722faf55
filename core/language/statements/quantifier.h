#pragma once

#include "core/language/scanning/scanning.h"

#include <limits>
#include <optional>

namespace zigzag::reading {

// In "x_j >= 0, j = 1, ..., 4", the x_j has a generic index, and a quantifier says what it runs over.

/// The letter of "x", "x_i" or "x_j".
std::optional<std::string> vectorLetter(Text side);
/// Whether a short statement holds an x_i or an x_j.
bool hasGenericIndex(Text statement);
bool startsQuantifier(Text rest);

struct IndexRange {
    int first = 0;
    int last = std::numeric_limits<int>::max();
    bool contains(int index) const { return index >= first && index <= last; }
};

/// Cuts the quantifier off a statement. Without one, the range holds every index.
IndexRange takeQuantifier(Text& statement);

} // namespace zigzag::reading
