#pragma once

#include "core/symbolic/sums.h"

namespace zigzag::symbolic {

/// The shortest of three ways to write a sum: as it stands, multiplied out, or with its common factors and
/// denominators taken out.
Expression tidyExpression(Algebra& algebra, const Sum& sum, std::size_t mostNodes);

} // namespace zigzag::symbolic
