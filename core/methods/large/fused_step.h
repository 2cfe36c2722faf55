#pragma once

#include "core/math/vector.h"

#include <array>

namespace zigzag {

/// rᵀr, xᵀ(b + r), eᵀe and eᵀr, from which all the scalars of a point follow.
using PointSums = std::array<double, 4>;

/// The same rows of the vectors at a point.
struct PointRows {
    Index size = 0;
    double* x = nullptr;
    double* r = nullptr;
    const double* b = nullptr;
    const double* solution = nullptr; ///< Null if x* is not known; then the sums with e are 0.
};

struct MultipleOfRows {
    double factor = 0;
    const double* entries = nullptr;
};

/// uᵀv.
double dotOfRows(Index size, const double* u, const double* v);
/// d ← z + βd.
void renewRows(Index size, double* d, const double* z, double beta);

PointSums sumsAt(const PointRows& rows);

/// x ← x + αd and r ← r − αh, with the sums at the new point. It is one loop, as a step's time goes into
/// fetching the vectors.
PointSums advance(const PointRows& rows, MultipleOfRows alphaD, MultipleOfRows alphaH);

} // namespace zigzag
