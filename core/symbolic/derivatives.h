#pragma once

#include "core/math/expression.h"

#include <vector>

namespace zigzag {

/// The partial derivatives of a formula, as formulas to be read. The methods do not compute with them.
struct Derivatives {
    static constexpr int mostNodes = 160;

    // Each is empty if an entry would be longer than that.
    std::vector<Expression> gradient;
    std::vector<Expression> hessian; ///< Row by row.
};

/// The work is bounded, whatever the formula.
Derivatives derivativesOf(const Expression& f, Index variableCount);

} // namespace zigzag
