#pragma once

#include "core/math/expression.h"

namespace zigzag {

/// What is proved of a function where it is defined. An affine function is both; false means "not known".
struct Curvature {
    bool convex = true;
    bool concave = true;
};

/// By the composition rules of convex analysis, with the quadratic terms of each sum taken together.
/// `nonNegative` marks the variables with a sign condition, of which an odd root is taken only above zero.
Curvature curvatureOf(const Expression& expression, const std::vector<bool>& nonNegative = {});

} // namespace zigzag
