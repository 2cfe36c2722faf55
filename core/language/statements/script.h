#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/scanning/normalised_text.h"
#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// The statements of a problem, once it is known what each "a = 10" is.
struct Script {
    std::vector<Statement> statements;
    Scope scope;
    std::vector<Constant> constants;
    bool hasLateLetters = false;
};

/// A plain letter that is given a value after f is a constant, unless the start counts it.
enum class LateLetters { AreConstants, AreVariables };

/// Tells the constants, the settings such as "α = 0.1" and the parts of the start from the constraints.
Script sortDefinitions(std::vector<Statement> statements, const NormalisedText& text, LateLetters late);

} // namespace zigzag::reading
