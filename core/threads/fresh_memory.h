#pragma once

#include <cstddef>

namespace zigzag {

/// How much `prepareFreshMemory` makes ready. It is below the size at which malloc goes to the system.
constexpr std::size_t freshMemoryBytes = std::size_t{120} * 1024;

/// Has the system hand over, in one call, the pages that the next small allocations will take. Page by page
/// that costs several times as much, and more than the arithmetic of a step. It is only a hint.
void prepareFreshMemory();

/// Has malloc keep up to 16 MB of freed memory for the next run, where it would hand all but 128 kB back to
/// the system. Call it once, at the start of a program.
void keepFreedMemory();

} // namespace zigzag
