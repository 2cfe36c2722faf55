#pragma once

#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// Takes "Minimize[{f, constraints}, {x, y}]", "FindMinimum[f, {{x, 1}, {y, 2}}]" or one of their kin, and
/// returns the statements that say the same. Nothing if the text starts otherwise.
std::vector<Statement> takeWolframCall(Text& rest);

} // namespace zigzag::reading
