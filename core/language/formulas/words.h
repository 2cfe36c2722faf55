#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/formulas/variables.h"
#include "core/math/expression.h"

#include <functional>
#include <set>

namespace zigzag::reading {

// A run of letters in a formula is made of functions, pi, constants and one-letter variables, as in "2xsiny".

/// Takes the name of a function of one number, or "pi".
std::optional<Operation> takeNamedOperation(Text& rest);
/// The usual one of its names; empty for an operator.
Text nameOf(Operation operation);

/// The functions that are more than one operation.
enum class CompoundFunction { Power, CubeRoot, Norm, InnerProduct, Total };
std::optional<CompoundFunction> takeCompoundFunction(Text& rest);
/// Takes "np." and its like.
bool takeModuleName(Text& rest);

/// Whether a letter is known to be a variable, a constant or a matrix.
using IsKnownLetter = std::function<bool(char)>;

/// Refuses the run of letters with which `rest` starts if it is more likely a word, such as "sqr", than a
/// product. Otherwise it returns the length of the run.
std::size_t checkLetters(Text rest, const IsKnownLetter& isKnown);

using NameSet = std::set<std::string, std::less<>>;
/// The variables, constants and matrices that a text names, without reading it as a formula.
NameSet namesIn(Text text, const Scope& scope);

} // namespace zigzag::reading
