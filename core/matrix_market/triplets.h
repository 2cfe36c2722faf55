#pragma once

#include "core/math/cancellation.h"
#include "core/sparse/sparse_matrix.h"

#include <deque>
#include <optional>

namespace zigzag {

struct Triplet {
    std::int32_t row = 0;
    std::int32_t column = 0;
    double value = 0;
};

/// The matrix of these entries, which may come in any order. Those of one place add up, in the order given,
/// so that mirror images get the same sum. Nothing if it is abandoned.
std::optional<SparseMatrix> assembleTriplets(Index size, std::deque<Triplet> triplets,
                                             const Proceed& proceed);

} // namespace zigzag
