#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// The stopping test at x_k, for k ≥ 1.
Passage stoppingTest(const WorkingContext& context, int k);
/// The test as a line of pseudocode.
Passage stoppingCode(const WorkingContext& context);
/// Why the run stopped, where, and with which multipliers.
Working ending(const WorkingContext& context, std::optional<Phase> phase);

} // namespace zigzag
