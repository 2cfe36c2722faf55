#pragma once

#include "core/working/formula.h"

namespace zigzag {

struct Level;

// The names that things carry in a picture.
Formula iterateSymbol(int step);
Formula directionSymbol(int step);
Formula starred(std::string_view letter);
/// The value of f on a level set, or its difference from f* where only that has digits to show. `sign` is −1
/// where the heights are those of −f.
Formula levelValue(double base, const Level& level, int sign);

} // namespace zigzag
