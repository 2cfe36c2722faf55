#pragma once

#include "core/language/formulas/variables.h"
#include "core/math/expression.h"

namespace zigzag::reading {

// A run of letters in a formula is made of functions, pi and one-letter variables, as in "2xsiny".

/// Takes the name of a function, or "pi".
std::optional<Operation> takeNamedOperation(Text& rest);

/// Refuses the run of letters with which `rest` starts if it is more likely a word, such as "sqr", than a
/// product. Otherwise it returns the length of the run.
std::size_t checkLetters(Text rest, const Variables& variables);

} // namespace zigzag::reading
