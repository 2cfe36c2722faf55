#pragma once

#include "core/working/scribe.h"

namespace zigzag {

/// The stopping test at x_k, for k ≥ 1.
Passage stoppingTest(const Scribe& scribe, int k);
/// The test as a line of pseudocode.
Passage stoppingCode(const Scribe& scribe);
/// Why the run stopped, where, and with which multipliers.
Working ending(const Scribe& scribe, std::optional<Phase> phase);

} // namespace zigzag
