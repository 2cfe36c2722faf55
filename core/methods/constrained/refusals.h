#pragma once

#include "core/problem/problem.h"

namespace zigzag {

// Why a method that heeds constraints cannot take a problem. %1 is the method.

std::optional<Phrase> unlessSymmetric(const Problem& problem);
/// That too, and unless every constraint is linear.
std::optional<Phrase> unlessFlat(const Problem& problem);

} // namespace zigzag
