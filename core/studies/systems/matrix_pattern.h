#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/factors.h"

#include <optional>

namespace zigzag {

/// Where the non-zeros stand in the first rows and columns of a matrix.
struct PatternCells {
    static constexpr Index mostAcross = 150;

    Index rows = 0; ///< Those that the cells cover. If there are few, each has cells of its own.
    Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic> isFilled;
};

struct MatrixPattern {
    Index size = 0;
    Index nonZeros = 0;
    Index belowDiagonal = 0; ///< Of the non-zeros.
    PatternCells whole;
    /// Enough of the matrix to show its bands, where they merge with the diagonal in the whole.
    std::optional<PatternCells> corner;

    /// By compressed rows: a double and a column for each non-zero, and where each row begins.
    double sparseBytes() const { return 12 * static_cast<double>(nonZeros) + 4 * static_cast<double>(size); }
    double denseBytes() const { return 8 * static_cast<double>(size) * static_cast<double>(size); }
};

/// Nothing if it is abandoned.
std::optional<MatrixPattern> patternOf(const SparseMatrix& a, const Proceed& proceed = alwaysProceed);

/// That of the diagonal M, or of M's triangular factor, which has no entry where A has none.
MatrixPattern preconditionerPattern(MatrixPattern ofA, Preconditioner kind);

} // namespace zigzag
