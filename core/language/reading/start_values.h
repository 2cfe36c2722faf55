#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// Reads "(4, 5)", "origin", "y = 5, x = 4" or "(x0, y0) = (4, 5)".
Vector readStart(Text value, const std::vector<std::string>& variables, const Scope& scope);
/// Likewise from all the statements that give the start or a part of it. Nothing if none does.
std::optional<Vector> readStart(const std::vector<Statement>& statements,
                                const std::vector<std::string>& variables, const Scope& scope);
/// Whether it fits any number of variables.
bool meansOrigin(Text value);

} // namespace zigzag::reading
