#pragma once

#include "core/math/vector.h"
#include "core/threads/blocks.h"

#include <algorithm>
#include <array>
#include <vector>

namespace zigzag {

/// Neighbouring rows: few enough to stay in the cache while several loops pass over them.
struct RowBlock {
    static constexpr Index usualSize = 2048;

    Index first = 0;
    Index size = 0;

    auto of(Eigen::VectorXd& v) const { return v.segment(first, size); }
    auto of(const Eigen::VectorXd& v) const { return v.segment(first, size); }
};

/// Gives the n rows to `work` in blocks, and adds up the arrays that it returns. The blocks and the order of
/// the sum are fixed, so the result is the same on any number of threads.
template <typename Work>
auto sumOverBlocks(Index n, Index blockSize, Work work) {
    using Sums = decltype(work(RowBlock{}));
    std::vector<Sums> parts((n + blockSize - 1) / blockSize);
    forEachBlock(std::ssize(parts), [&](Index i) {
        parts[i] = work(RowBlock{i * blockSize, std::min(blockSize, n - i * blockSize)});
    });
    Sums total{};
    for (const Sums& part : parts) {
        std::transform(total.begin(), total.end(), part.begin(), total.begin(), std::plus<>());
    }
    return total;
}

/// The same for work that adds nothing up.
template <typename Work>
void inBlocks(Index n, Index blockSize, Work work) {
    sumOverBlocks(n, blockSize, [&](RowBlock block) {
        work(block);
        return std::array<double, 0>{};
    });
}

} // namespace zigzag
