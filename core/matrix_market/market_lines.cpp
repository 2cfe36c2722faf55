#include "core/matrix_market/market_lines.h"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <limits>
#include <utility>

namespace zigzag {
namespace {

constexpr std::size_t longestMarketLine = 1 << 17;

} // namespace

MarketLines::MarketLines(ByteSource source)
    : source_(std::move(source)), buffer_(longestMarketLine), rest_(buffer_.data(), buffer_.data()) {}

std::optional<std::string_view> MarketLines::next() {
    if ((!rest_.empty() || refill()) && followsReturn_ && rest_[0] == '\n') {
        rest_.remove_prefix(1);
    }
    std::size_t length = 0;
    do {
        length =
            std::find_if(rest_.begin() + length, rest_.end(), [](char c) { return c == '\n' || c == '\r'; }) -
            rest_.begin();
    } while (length == rest_.size() && refill());
    followsReturn_ = length < rest_.size() && rest_[length] == '\r';
    if (rest_.empty()) {
        return std::nullopt;
    }
    ++count_;
    const std::string_view line = rest_.substr(0, length);
    rest_.remove_prefix(std::min(length + 1, rest_.size()));
    return line;
}

int MarketLines::number() const {
    return static_cast<int>(std::clamp<std::int64_t>(count_, 1, std::numeric_limits<int>::max()));
}

void MarketLines::refuse(Phrase reason, std::vector<std::int64_t> numbers) const {
    throw MarketFault{reason, std::move(numbers), number()};
}

bool MarketLines::refill() {
    if (rest_.size() == buffer_.size()) {
        ++count_;
        refuse(PHRASE("Refusals", "This line is too long for a Matrix Market file."));
    }
    std::memmove(buffer_.data(), rest_.data(), rest_.size());
    const std::optional<std::size_t> added = source_(std::span(buffer_).subspan(rest_.size()));
    if (!added) {
        ++count_;
        refuse(PHRASE("Refusals", "The file is damaged or cut off here."));
    }
    rest_ = {buffer_.data(), rest_.size() + *added};
    bytesRead_ += static_cast<std::int64_t>(*added);
    return *added > 0;
}

std::optional<std::int64_t> marketCount(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    std::int64_t count = std::numeric_limits<std::int64_t>::max();
    const char* const first = word.data();
    const char* const last = first + word.size();
    const bool isWhole = !word.empty() && std::from_chars(first, last, count).ptr == last;
    return isWhole && word[0] != '-' ? std::optional(count) : std::nullopt;
}

} // namespace zigzag
