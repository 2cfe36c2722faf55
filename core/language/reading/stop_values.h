#pragma once

#include "core/language/formulas/scope.h"
#include "core/problem/settings.h"

namespace zigzag::reading {

/// Reads "residual < 1e-3" or "||grad f||_inf < 0.1" into the rule and the norm. The rule or the number may
/// be left out, and then stays as it is.
void readStopRule(Text value, const Scope& scope, Settings& settings);
/// Whether the value has only the rule, as "residual".
bool lacksTolerance(Text value);

} // namespace zigzag::reading
