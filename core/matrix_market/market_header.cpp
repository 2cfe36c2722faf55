#include "core/matrix_market/market_header.h"

#include "core/matrix_market/any_matrix.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag {
namespace {

std::string takeBannerWord(std::string_view& line) {
    std::string word(takeMarketWord(line));
    std::transform(word.begin(), word.end(), word.begin(),
                   [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    return word;
}

/// What follows "%%MatrixMarket".
std::string_view restOfBanner(MarketLines& lines) {
    constexpr int mostBlankLines = 100;
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::string word;
    std::optional<std::string_view> line;
    while (word.empty() && lines.number() < mostBlankLines && (line = lines.next())) {
        line->remove_prefix(line->starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
        word = takeBannerWord(*line);
    }
    if (!line || (word != "%%matrixmarket" && word != "%matrixmarket")) {
        throw MarketFault{
            PHRASE("Refusals", "This is not a Matrix Market file, which starts with “%%MatrixMarket”."),
            {},
            1};
    }
    return *line;
}

void refuseMarketSizes(const MarketHeader& header, const MarketLines& lines) {
    const auto [shorter, longer] = std::minmax(header.rows, header.columns);
    if (shorter == 0) {
        lines.refuse(PHRASE("Refusals", "The matrix has no rows or no columns."));
    }
    if (longer > limits::unknowns) {
        lines.refuse(PHRASE("Refusals", "The matrix is too large: the limit is %3 unknowns."),
                     {limits::unknowns});
    }
    const bool mayBeOblong = header.symmetry == MarketHeader::Symmetry::General &&
                             (shorter == 1 || AnyMatrix::isKeptInNumbers(header.rows, header.columns));
    if (shorter != longer && !mayBeOblong) {
        lines.refuse(marketNotSquare, {header.rows, header.columns});
    }
    if ((header.isArray ? shorter * longer : header.entries) > limits::nonZeros) {
        lines.refuse(marketTooFull, {limits::nonZeros});
    }
}

} // namespace

MarketHeader readMarketBanner(MarketLines& lines) {
    using enum MarketHeader::Symmetry;
    std::string_view line = restOfBanner(lines);
    const std::string object = takeBannerWord(line);
    const std::string format = takeBannerWord(line);
    const std::string field = takeBannerWord(line);
    const std::string symmetry = takeBannerWord(line);
    if (field == "complex") {
        lines.refuse(PHRASE("Refusals", "The matrix is complex, and only real ones can be solved."));
    }
    const MarketHeader header{.isVector = object == "vector",
                              .isArray = format == "array",
                              .isPattern = field == "pattern",
                              .symmetry = symmetry == "symmetric" || symmetry == "hermitian" ? Symmetric
                                          : symmetry == "skew-symmetric"                     ? Skew
                                                                                             : General};
    const bool hasValues = field == "real" || field == "double" || field == "integer";
    if ((!header.isVector && object != "matrix") || (!header.isArray && format != "coordinate") ||
        (!hasValues && (!header.isPattern || header.isArray)) ||
        (header.symmetry == General && symmetry != "general")) {
        lines.refuse(PHRASE(
            "Refusals", "The first line should be like “%%MatrixMarket matrix coordinate real general”."));
    }
    return header;
}

void readMarketSizes(std::string_view line, const MarketLines& lines, MarketHeader& header) {
    std::vector sizes{&header.rows};
    if (!header.isVector) {
        sizes.push_back(&header.columns);
    }
    if (!header.isArray) {
        sizes.push_back(&header.entries);
    }
    for (std::int64_t* size : sizes) {
        const auto count = marketCount(takeMarketWord(line));
        if (!count || (size == sizes.back() && !takeMarketWord(line).empty())) {
            lines.refuse(PHRASE("Refusals", "This line should give the size in whole numbers, %3 of them."),
                         {std::ssize(sizes)});
        }
        *size = *count;
    }
    refuseMarketSizes(header, lines);
    if (header.isArray) {
        using enum MarketHeader::Symmetry;
        const std::int64_t n = header.rows;
        header.entries = header.symmetry == General ? n * header.columns
                                                    : n * (header.symmetry == Skew ? n - 1 : n + 1) / 2;
    }
}

} // namespace zigzag
