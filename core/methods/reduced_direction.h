#pragma once

#include "core/methods/step.h"
#include "core/problem/standard_form.h"

namespace zigzag {

/// Wolfe's Δx_N at the point x of the standard form: −r_j, or 0 where x_j = 0 would fall below its bound.
Vector wolfeChange(const StandardForm& form, const Vector& x, const BasisState& state);

/// Chooses Δx_N by one of the direction rules, step after step.
class ReducedDirection {
public:
    struct Choice {
        Vector change;             ///< Δx_N.
        std::optional<Beta> beta;  ///< Of the conjugate rule, from its second step on.
        std::optional<Index> only; ///< The one variable that Bland's rule lets move.
    };

    ReducedDirection(const StandardForm& form, DirectionRule rule) : form_(form), rule_(rule) {}

    Choice choose(const Vector& x, const BasisState& state, bool blandsRule);

private:
    /// What the conjugate rule keeps of the step before.
    struct Memory {
        std::vector<Index> basic;
        std::vector<bool> atZero;
        Vector wolfe;
        Vector change;
    };

    Vector mcCormick(const Vector& x, const BasisState& state, Vector wolfe) const;
    Choice conjugate(const Vector& x, const BasisState& state, const Vector& wolfe, bool blandsRule);

    const StandardForm& form_;
    DirectionRule rule_;
    std::optional<Memory> memory_;
};

} // namespace zigzag
