#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/region/walls.h"

namespace zigzag {

/// Points on the flat walls, in doubles. They can lie exactly on an inequality of one variable alone, such as
/// x ≥ 0 or y ≤ 4, and on a slanted wall only to rounding.
class Bounds {
public:
    Bounds(const Problem& problem, const StandardForm& form);

    /// A point of the standard form, with each variable whose bound has no slack left put exactly on it.
    Vector settle(Vector x) const;
    /// f and its gradient at a point of the standard form. Where f has only a limit on a wall and falls
    /// towards it, as √x does, the gradient is that just beside the wall. On a slanted one, so is the point.
    Point evaluate(const Evaluator& evaluator, const Vector& x) const;

private:
    struct Bound {
        Index variable = 0;
        Index slack = 0; ///< What is zero on the bound: for a sign condition, the variable itself.
        Number value;
        int inward = 1;
    };

    Point evaluateOnBounds(const Evaluator& evaluator, const Vector& user, const Vector& x) const;
    /// The least move from x that clears the slanted walls which it is on, and keeps to the others.
    std::optional<Vector> wayOffSlantedWalls(const Vector& x) const;

    const StandardForm& form_;
    std::vector<Wall> walls_; ///< The flat ones.
    Index userVariables_;
    std::vector<Bound> bounds_;
};

} // namespace zigzag
