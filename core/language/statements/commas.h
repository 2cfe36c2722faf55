#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// What the language of the keywords, or else the other numbers, say of the comma in "1,500".
Comma commaOf(const std::vector<Statement>& statements);

} // namespace zigzag::reading
