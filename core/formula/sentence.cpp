#include "core/formula/sentence.h"

namespace zigzag::formula {

Formula sentence(std::string_view pattern, const std::vector<Formula>& parts) {
    std::vector<Formula> pieces;
    std::size_t start = 0;
    const auto addWordsUpTo = [&](std::size_t end) {
        if (end > start) {
            pieces.push_back(words(pattern.substr(start, end - start)));
        }
    };
    for (std::size_t at = 0; at + 1 < pattern.size(); ++at) {
        const auto part = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && part < parts.size()) {
            addWordsUpTo(at);
            pieces.push_back(parts[part]);
            start = at + 2;
        }
    }
    addWordsUpTo(pattern.size());
    return row(std::move(pieces));
}

} // namespace zigzag::formula
