#pragma once

#include <cstddef>
#include <functional>

namespace zigzag {

/// Calls `work` once for each of 0 … count − 1, on all threads if there are enough calls to pay for that.
/// `work` must not throw, and so must not allocate. OMP_NUM_THREADS sets the number of threads.
void forEachBlock(std::ptrdiff_t count, const std::function<void(std::ptrdiff_t block)>& work);

} // namespace zigzag
