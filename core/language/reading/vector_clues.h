#pragma once

#include "core/language/formulas/variables.h"
#include "core/language/formulas/vector_names.h"
#include "core/language/reading/named_matrices.h"

namespace zigzag::reading {

/// What the matrices, the variables met so far and the other statements say of the letters of a formula. It
/// refers to all three.
VectorClues vectorCluesOf(const Script& script, const Variables& variables, NamedMatrices& matrices);

/// Whether the letter occurs with an index, so that in "f(x) = x1 + x2" or "f(X) = x1 + x2" it stands for a
/// vector.
bool occursIndexed(const std::string& letter, Text formula, const Scope& scope);

} // namespace zigzag::reading
