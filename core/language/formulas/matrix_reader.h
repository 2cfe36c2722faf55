#pragma once

#include "core/language/scanning/scanning.h"
#include "core/math/vector.h"

#include <functional>

namespace zigzag::reading {

/// Reads a matrix as MATLAB, NumPy, LaTeX or a spreadsheet writes it. "1,5" may be one number or two, so it
/// takes the reading whose size fits, and refuses if several do. If none does it returns one that does not,
/// for the caller to say why.
Matrix readMatrix(Text text, const std::function<bool(Index rows, Index columns)>& fits);

/// A row or a column of this size.
Vector readVector(Text text, Index size);
/// Likewise, but without a factor or a function such as `eye`.
Matrix readEntries(Text text, const std::function<bool(Index rows, Index columns)>& fits);

} // namespace zigzag::reading
