#pragma once

#include "core/matrix_market/market_lines.h"

namespace zigzag {

constexpr Phrase marketNotSquare = PHRASE("Refusals", "The matrix must be square, but it is %3×%4.");
constexpr Phrase marketTooFull = PHRASE("Refusals", "The matrix is too large: the limit is %3 non-zeros.");

/// What the banner and the size line say.
struct MarketHeader {
    enum class Symmetry { General, Symmetric, Skew };

    bool isVector = false;  ///< It has one index, not two.
    bool isArray = false;   ///< All entries are listed, by columns and without indices.
    bool isPattern = false; ///< Entries have no value, and are 1.
    Symmetry symmetry = Symmetry::General;
    std::int64_t rows = 0;
    std::int64_t columns = 1;
    std::int64_t entries = 0;
};

/// Reads the first line that is not blank. Throws a MarketFault.
MarketHeader readMarketBanner(MarketLines& lines);
/// Reads the last line of `lines` into the header, and refuses sizes past the limits.
void readMarketSizes(std::string_view line, const MarketLines& lines, MarketHeader& header);

} // namespace zigzag
