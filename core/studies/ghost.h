#pragma once

#include <cstddef>
#include <memory>

namespace zigzag {

struct Solution;

/// A run that is pinned, to be held against later edits.
struct Ghost {
    std::shared_ptr<const Solution> solution;
    std::size_t run = 0;
    bool operator==(const Ghost&) const = default;
};

} // namespace zigzag
