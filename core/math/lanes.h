#pragma once

// A loop over a fixed few lanes, which the compiler makes one instruction, is how the hottest functions are
// written. Its order of summation is in the source, so it gives the same bits on every processor.

/// Compiles a function a second time, for processors with wider instructions.
#if defined(__x86_64__) && defined(__linux__)
#define ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default")))
#else
#define ALSO_FOR_AVX2
#endif
