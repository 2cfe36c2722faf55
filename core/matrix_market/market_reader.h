#pragma once

#include "core/math/cancellation.h"
#include "core/matrix_market/any_matrix.h"
#include "core/matrix_market/market_lines.h"

#include <memory>

namespace zigzag {

struct MarketMatrix {
    AnyMatrix matrix;
    int sizeLine = 0;         ///< The line that gives its size.
    bool isSymmetric = false; ///< By its header. It may be so without.
};

using MarketReading = std::variant<std::shared_ptr<const MarketMatrix>, MarketFault>;

/// Reads the Matrix Market format (Boisvert, Pozo and Remington, NISTIR 5935). Memory grows only with the
/// entries that are really there, and no fault quotes the bytes.
MarketReading readMatrixMarket(const ByteSource& source, const Proceed& proceed = alwaysProceed);

} // namespace zigzag
