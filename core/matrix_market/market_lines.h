#pragma once

#include "core/problem/phrase.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace zigzag {

/// Fills the start of the buffer and says with how many bytes: 0 at the end, and nothing if it fails.
using ByteSource = std::function<std::optional<std::size_t>(std::span<char>)>;

/// Why a file gives no matrix. In the reason, %2 is the file's name, and the numbers follow from %3.
struct MarketFault {
    Phrase reason;
    std::vector<std::int64_t> numbers;
    std::optional<int> line;
};

/// The reason where the work was not let go on.
constexpr Phrase readingInterrupted = PHRASE("Refusals", "Reading was interrupted.");

/// The lines of a stream, whatever their endings, through one buffer of a fixed size.
class MarketLines {
public:
    explicit MarketLines(ByteSource source);

    /// Nothing at the end. A line lasts until the next call. Throws a MarketFault.
    std::optional<std::string_view> next();
    /// Of the last line, from 1.
    int number() const;
    std::int64_t bytesRead() const { return bytesRead_; }
    /// Throws a fault on the last line.
    [[noreturn]] void refuse(Phrase reason, std::vector<std::int64_t> numbers = {}) const;

private:
    bool refill();

    ByteSource source_;
    std::vector<char> buffer_;
    std::string_view rest_;
    bool followsReturn_ = false;
    std::int64_t count_ = 0;
    std::int64_t bytesRead_ = 0;
};

/// Takes what stands before the next blank. It is empty at the end of the line.
inline std::string_view takeMarketWord(std::string_view& line) {
    const auto isBlank = [](char c) { return c == ' ' || c == '\t'; };
    std::size_t begin = 0;
    while (begin < line.size() && isBlank(line[begin])) {
        ++begin;
    }
    std::size_t end = begin;
    while (end < line.size() && !isBlank(line[end])) {
        ++end;
    }
    const std::string_view word = line.substr(begin, end - begin);
    line.remove_prefix(end);
    return word;
}

/// A whole number in digits, or the largest there is if they are too many. Nothing for any other word.
std::optional<std::int64_t> marketCount(std::string_view word);

} // namespace zigzag
