#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// The correct digits of the last few points, which double where convergence is quadratic. `proviso` says
/// when they do, for as long as they don't.
Passage correctDigits(const WorkingContext& context, int k, Phrase proviso);

/// Adds the factor by which a step has shrunk the error of late, once that can be told.
void addObservedRate(Passage& lines, const WorkingContext& context, int k);

} // namespace zigzag
