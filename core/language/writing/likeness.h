#pragma once

#include "core/problem/problem.h"

#include <string_view>

namespace zigzag {

/// Whether a problem has been typed over with another, and not just edited: much of its text is gone, and its
/// variables, or most of f, or most of its constraints have changed.
bool isTypedOver(const Problem& before, std::string_view textBefore, const Problem& after,
                 std::string_view textAfter);

/// Whether the two have the same f, constraints and start.
bool haveSameMathematics(const Problem& a, const Problem& b);

} // namespace zigzag
