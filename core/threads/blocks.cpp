#include "core/threads/blocks.h"

namespace zigzag {
namespace {

constexpr std::ptrdiff_t fewestShared = 16;

} // namespace

void forEachBlock(std::ptrdiff_t count, const std::function<void(std::ptrdiff_t block)>& work) {
#ifdef _OPENMP
#pragma omp parallel for schedule(static) if (count >= fewestShared)
#endif
    for (std::ptrdiff_t block = 0; block < count; ++block) {
        work(block);
    }
}

void startThreads() {
    forEachBlock(fewestShared, [](std::ptrdiff_t /*block*/) {});
}

} // namespace zigzag
