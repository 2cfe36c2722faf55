#pragma once

#include "core/math/expression.h"

namespace zigzag {

/// w·F², with a constant w > 0.
struct Square {
    Number weight;
    Expression base; ///< F.
};

/// The terms of a formula that is written as Σ w_i F_i², give or take a constant. Nothing is multiplied out
/// or completed to a square. Empty if the formula has another form.
std::vector<Square> squaresIn(const Expression& f);

/// Σ w_i F_i².
Expression sumOf(const std::vector<Square>& squares);

} // namespace zigzag
