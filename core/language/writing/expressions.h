#pragma once

#include "core/math/expression.h"

#include <string>
#include <vector>

namespace zigzag::writing {

/// "(x - 1)^2 + 2*y", with just the brackets that it needs. What is read back from it is written the same.
/// Empty if it would be longer than a text may be.
std::string writeExpression(const Expression& expression, const std::vector<std::string>& variables);

} // namespace zigzag::writing
