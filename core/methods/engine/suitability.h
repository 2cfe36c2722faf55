#pragma once

#include "core/problem/problem.h"

#include <optional>

namespace zigzag {

/// For settings whose sizes already agree with the problem.
std::optional<Unsuitability> whyUnsuitable(const Problem& problem, const Method& method,
                                           const Settings& settings);
/// The refusal of whatever needs a quadratic.
std::optional<Phrase> unlessQuadratic(const Problem& problem);

/// Whether these are what the setting's kind asks for, in a problem with n variables.
bool fits(const Setting& setting, const std::vector<Vector>& vectors, Index n);

} // namespace zigzag
