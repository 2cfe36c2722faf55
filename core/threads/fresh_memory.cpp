#include "core/threads/fresh_memory.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace zigzag {

void prepareFreshMemory() {
#ifdef MADV_POPULATE_WRITE
    constexpr std::size_t pageBytes = 4096;
    const auto block = std::make_unique_for_overwrite<std::byte[]>(freshMemoryBytes); // NOLINT(*-c-arrays)
    void* firstPage = block.get();
    std::size_t bytes = freshMemoryBytes;
    std::align(pageBytes, pageBytes, firstPage, bytes);
    madvise(firstPage, bytes, MADV_POPULATE_WRITE);
#endif
}

} // namespace zigzag
