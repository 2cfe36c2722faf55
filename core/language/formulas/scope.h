#pragma once

#include "core/language/scanning/scanning.h"
#include "core/math/number.h"

#include <map>

namespace zigzag::reading {

/// What the rest of a problem says of the comma in "1,500".
enum class Comma { Unsettled, Decimal, Thousands };

struct MatrixSupply;

/// What any number of a problem is read with.
struct Scope {
    /// A Greek letter is there as "α" and as "alpha".
    std::map<std::string, Number, std::less<>> constants;
    Comma comma = Comma::Decimal;
    MatrixSupply* supply = nullptr; ///< While a whole problem is read.

    bool has(Text name) const { return constants.contains(name); }
    /// The longest name of several Latin letters with which the text starts. Empty if there is none.
    Text wordAt(Text text) const;
};

} // namespace zigzag::reading
