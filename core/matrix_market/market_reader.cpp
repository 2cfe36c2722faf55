#include "core/matrix_market/market_reader.h"

#include "core/matrix_market/market_header.h"
#include "core/matrix_market/triplets.h"
#include "core/problem/input_limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace zigzag {
namespace {

constexpr Phrase marketSumTooLarge = PHRASE("Refusals", "The entries add up to a number that is too large.");

class MarketReader {
public:
    MarketReader(const ByteSource& source, const Proceed& proceed) : lines_(source), proceed_(proceed) {}

    MarketMatrix run() {
        header_ = readMarketBanner(lines_);
        const auto sizes = nextLine();
        if (!sizes) {
            lines_.refuse(PHRASE("Refusals", "The file ends before it gives the size of the matrix."));
        }
        readMarketSizes(*sizes, lines_, header_);
        sizeLine_ = lines_.number();
        if (AnyMatrix::isKeptInNumbers(header_.rows, header_.columns)) {
            numbers_ = Matrix(header_.rows, header_.columns);
        }
        row_ = firstRowOfColumn();
        while (const auto line = nextLine()) {
            if (header_.isArray) {
                readArrayLine(*line);
            } else {
                readCoordinateLine(*line);
            }
        }
        if (count_ < header_.entries) {
            lines_.refuse(PHRASE("Refusals", "The file is cut off (entries: %3 of %4)."),
                          {count_, header_.entries});
        }
        return {assembled(), sizeLine_, header_.symmetry == Symmetric};
    }

private:
    using enum MarketHeader::Symmetry;
    static constexpr double shareOfParsing = 0.7;

    /// The next one that is neither blank nor a comment.
    std::optional<std::string_view> nextLine() {
        while (const auto line = lines_.next()) {
            if (lines_.bytesRead() != bytesReported_) {
                report();
            }
            const std::size_t first = line->find_first_not_of(" \t");
            if (first != std::string_view::npos && (*line)[first] != '%') {
                return line;
            }
        }
        return std::nullopt;
    }

    void report() {
        // A small packed file can unpack to blanks without end.
        constexpr std::int64_t spareBytes = 1 << 24;
        constexpr std::int64_t bytesForEntry = 256;
        bytesReported_ = lines_.bytesRead();
        if (bytesReported_ > spareBytes + bytesForEntry * count_) {
            lines_.refuse(PHRASE("Refusals", "The file holds far more blanks and comments than entries."));
        }
        if (!proceed_(shareOfParsing * static_cast<double>(count_) /
                      static_cast<double>(header_.entries + 1))) {
            throw MarketFault{readingInterrupted};
        }
    }

    /// Only the lower triangle is listed if the upper follows from it.
    std::int32_t firstRowOfColumn() const {
        return header_.symmetry == General ? 0 : column_ + (header_.symmetry == Skew ? 1 : 0);
    }

    void readArrayLine(std::string_view line) {
        for (auto word = takeMarketWord(line); !word.empty(); word = takeMarketWord(line)) {
            countEntry();
            add(word);
            if (++row_ == header_.rows) {
                ++column_;
                row_ = firstRowOfColumn();
            }
        }
    }

    void readCoordinateLine(std::string_view line) {
        countEntry();
        row_ = takeIndex(line, header_.rows);
        column_ = header_.isVector ? 0 : takeIndex(line, header_.columns);
        const std::string_view value = header_.isPattern ? "1" : takeMarketWord(line);
        if (value.empty() || !takeMarketWord(line).empty()) {
            refuseEntry();
        }
        add(value);
    }

    void countEntry() {
        if (++count_ > header_.entries) {
            lines_.refuse(PHRASE("Refusals", "There are more entries than the %3 that line %4 announces."),
                          {header_.entries, sizeLine_});
        }
    }

    [[noreturn]] void refuseEntry() const {
        lines_.refuse(
            header_.isPattern
                ? PHRASE("Refusals", "This line should hold just the place of an entry.")
                : PHRASE("Refusals", "This line should hold the place of an entry, and its value."));
    }

    std::int32_t takeIndex(std::string_view& line, std::int64_t size) const {
        const auto index = marketCount(takeMarketWord(line));
        if (!index) {
            refuseEntry();
        }
        if (*index < 1 || *index > size) {
            lines_.refuse(PHRASE("Refusals", "An index is out of range: it must be from 1 to %3."), {size});
        }
        return static_cast<std::int32_t>(*index - 1);
    }

    /// Without a plus sign, and with e for Fortran's D.
    const std::string& respelt(std::string_view word) {
        respelt_ = word.substr(word.starts_with('+') && word.find_first_of("0123456789.") == 1 ? 1 : 0);
        std::replace_if(respelt_.begin(), respelt_.end(), [](char c) { return c == 'D' || c == 'd'; }, 'e');
        return respelt_;
    }

    Number numberOf(std::string_view word) {
        const std::optional<Number> number = Number::fromDecimal(respelt(word));
        if (!number || !number->isFinite()) {
            lines_.refuse(PHRASE("Refusals", "The value is not a finite number."));
        }
        return *number;
    }

    double doubleOf(std::string_view word) {
        double value = 0;
        const auto isRead = [&](std::string_view decimal) {
            const char* const last = std::to_address(decimal.end());
            const auto [end, error] = std::from_chars(std::to_address(decimal.begin()), last, value);
            return error == std::errc() && end == last && std::isfinite(value);
        };
        return isRead(word) || isRead(respelt(word)) ? value : numberOf(word).toDouble();
    }

    void add(std::string_view word) {
        const bool isMirrored = header_.symmetry != General && row_ != column_;
        const int mirrorSign = header_.symmetry == Skew ? -1 : 1;
        const double value = doubleOf(word);
        if (value == 0) {
            return;
        }
        if (header_.symmetry == Skew && row_ == column_) {
            lines_.refuse(PHRASE("Refusals", "A skew-symmetric matrix has only zeros on its diagonal."));
        }
        if (numbers_.size() > 0) {
            if (numbers_(row_, column_) += numberOf(word); !numbers_(row_, column_).isFinite()) {
                lines_.refuse(marketSumTooLarge);
            }
            if (isMirrored) {
                numbers_(column_, row_) = mirrorSign * numbers_(row_, column_);
            }
            return;
        }
        triplets_.push_back({row_, column_, value});
        if (isMirrored) {
            triplets_.push_back({column_, row_, mirrorSign * value});
        }
        if (triplets_.size() > limits::nonZeros) {
            lines_.refuse(marketTooFull, {limits::nonZeros});
        }
    }

    AnyMatrix assembled() {
        if (numbers_.size() > 0) {
            return {std::move(numbers_)};
        }
        if (header_.rows != header_.columns) {
            Eigen::VectorXd vector = Eigen::VectorXd::Zero(header_.rows * header_.columns);
            for (const auto& [row, column, value] : triplets_) {
                vector[row + column] += value;
            }
            if (!vector.allFinite()) {
                lines_.refuse(marketSumTooLarge);
            }
            return {std::move(vector)};
        }
        auto matrix = assembleTriplets(header_.rows, std::move(triplets_), [&](double share) {
            return proceed_(std::lerp(shareOfParsing, 1.0, share));
        });
        if (!matrix) {
            throw MarketFault{readingInterrupted};
        }
        if (!std::isfinite(matrix->largestRowSum())) {
            lines_.refuse(marketSumTooLarge);
        }
        return {std::move(*matrix)};
    }

    MarketLines lines_;
    const Proceed& proceed_;
    MarketHeader header_;
    int sizeLine_ = 0;
    std::int64_t bytesReported_ = 0;
    std::int64_t count_ = 0;
    std::int32_t row_ = 0;
    std::int32_t column_ = 0;
    std::string respelt_;
    Matrix numbers_; ///< Of a small matrix. A large one has triplets.
    std::deque<Triplet> triplets_;
};

} // namespace

MarketReading readMatrixMarket(const ByteSource& source, const Proceed& proceed) {
    try {
        return std::make_shared<const MarketMatrix>(MarketReader(source, proceed).run());
    } catch (const MarketFault& fault) {
        return fault;
    }
}

} // namespace zigzag
