#pragma once

#include "core/language/formulas/scope.h"
#include "core/math/vector.h"

#include <optional>

namespace zigzag::reading {

// What MATLAB, NumPy, R and books write in place of a matrix's plain entries.

struct ScaledMatrix {
    Number factor;
    Text entries;
};

/// Splits "1/2*[…]", "-[…]", "[…]/2", and MATLAB's printed "1.0e+03 *" above its rows.
std::optional<ScaledMatrix> splitFactor(Text text, const Scope& scope);

/// Whether the text starts with a call of `eye`, `ones`, `zeros` or `diag`, or of R's `matrix`, `rbind` or
/// `cbind`.
bool startsMatrixFunction(Text text);
/// The values that such a call can have: `ones(2)` is a vector in NumPy, and a square in MATLAB.
std::vector<Matrix> matrixFunctionValues(Text call, const Scope& scope);

} // namespace zigzag::reading
