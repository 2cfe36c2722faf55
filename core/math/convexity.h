#pragma once

#include "core/math/expression.h"

namespace zigzag {

/// What is proved of a function where it is defined. An affine function is both; false means "not known".
struct Curvature {
    bool convex = true;
    bool concave = true;
};

/// By the composition rules of convex analysis, with the quadratic terms of each sum taken together.
Curvature curvatureOf(const Expression& expression);

} // namespace zigzag
