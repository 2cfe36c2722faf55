#pragma once

#include "core/language/formulas/scope.h"
#include "core/math/vector.h"

#include <functional>

namespace zigzag::reading {

using SizeTest = std::function<bool(Index rows, Index columns)>;

/// Reads a matrix as MATLAB, NumPy, LaTeX or a spreadsheet writes it. "1,5" may be one number or two, so it
/// takes the reading whose size fits, and refuses if several do. If none does it returns one that does not,
/// for the caller to say why.
Matrix readMatrix(Text text, const Scope& scope, const SizeTest& fits);
/// Where nothing tells the size, commas part numbers if they can.
Matrix readMatrix(Text text, const Scope& scope);

/// A row or a column of this size.
Vector readVector(Text text, const Scope& scope, Index size);
/// Likewise, but without a factor or a function such as `eye`.
Matrix readEntries(Text text, const Scope& scope, const SizeTest& fits);
/// What the commas, semicolons and blanks of a list part, however many there are.
std::vector<Text> cellsOf(Text list);

} // namespace zigzag::reading
