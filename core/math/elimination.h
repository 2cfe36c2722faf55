#pragma once

#include "core/math/vector.h"

#include <optional>
#include <vector>

namespace zigzag {

// Gaussian elimination in Numbers: exact on fractions. On doubles it pivots, and counts as zero what is zero
// to rounding, whatever the scale of each row and column.

Number determinant(const Matrix& a);
/// The determinants of the top left blocks of order 1, 2, …, n.
std::vector<Number> leadingMinors(const Matrix& a);

/// X with A X = B, or nothing if the square matrix A is singular.
std::optional<Matrix> solveLinear(const Matrix& a, const Matrix& b);
std::optional<Vector> solveLinear(const Matrix& a, const Vector& b);

/// The solution of Ax = b that is nearest to `start`, if there is any. A may be singular.
std::optional<Vector> nearestSolution(const Matrix& a, const Vector& b, const Vector& start);

/// Goes through `candidates` in order and keeps each column that is independent of those kept before it.
std::vector<Index> independentColumns(const Matrix& a, const std::vector<Index>& candidates);
/// The same, with every column as a candidate.
std::vector<Index> independentColumns(const Matrix& a);

} // namespace zigzag
