#include "core/threads/fresh_memory.h"

#include <memory>

#ifdef __linux__
#include <cstdlib>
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

// glibc keeps twice the largest block that it has freed. Setting its limits outright would stop them from
// rising further for the vectors of a large system.
void keepFreedMemory() {
    void* volatile block = std::malloc(std::size_t{8} << 20);
    std::free(block);
}

} // namespace zigzag
