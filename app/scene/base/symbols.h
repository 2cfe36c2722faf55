#pragma once

#include "app/words/number_format.h"
#include "core/formula/formula.h"
#include "core/formula/notation.h"

namespace zigzag {

struct Level;
struct Problem;

// The names that things carry in a picture.
Formula starred(Formula letter);
/// "name = value", or with ≈ where the value is rounded.
Formula stated(Formula name, const Number& value, const NumberFormat& format);
/// The value of f on a level set, or its difference from f* where only that has digits to show. `sign` is −1
/// where the heights are those of −f.
Formula levelValue(double base, const Level& level, int sign, const Notation& notation = {});

} // namespace zigzag
