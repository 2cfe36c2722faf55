#pragma once

#include "core/problem/problem.h"

#include <optional>

namespace zigzag {

/// For settings whose sizes already agree with the problem.
std::optional<Unsuitability> whyUnsuitable(const Problem& problem, const Method& method,
                                           const Settings& settings);
/// The refusal of whatever needs a quadratic.
std::optional<Phrase> unlessQuadratic(const Problem& problem);

/// Whether these are n independent vectors of n entries.
bool areDirections(const std::vector<Vector>& directions, Index n);

} // namespace zigzag
