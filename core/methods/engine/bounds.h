#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/region/walls.h"

namespace zigzag {

/// The inequalities on one variable alone, such as x ≥ 0 and y ≤ 4. Unlike any other wall, a point in doubles
/// can lie on these exactly.
class Bounds {
public:
    Bounds(const Problem& problem, const StandardForm& form);

    /// A point of the standard form, with each variable whose bound has no slack left put exactly on it.
    Vector settle(Vector x) const;
    /// f and its gradient at a point of the standard form. Where f has only a limit on a bound and falls
    /// towards it, as √x does, the values are those just beside the bound.
    Point evaluate(const Evaluator& evaluator, const Vector& x) const;

private:
    struct Bound {
        Index variable = 0;
        Index slack = 0; ///< What is zero on the bound: for a sign condition, the variable itself.
        Number value;
        int inward = 1;
    };

    Index userVariables_;
    std::vector<Bound> bounds_;
};

} // namespace zigzag
