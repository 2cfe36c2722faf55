#pragma once

#include "core/methods/common/beta.h"
#include "core/methods/reduced_gradient/parts.h"

namespace zigzag::reduced_gradient {

/// Wolfe's Δx_N at the point x of the standard form: −r_j, or 0 where x_j = 0 would fall below its bound.
Vector wolfeChange(const StandardForm& form, const Vector& x, const BasisState& state);

/// Chooses Δx_N by one of the direction rules, step after step.
class ReducedDirection {
public:
    struct Choice {
        Vector change;             ///< Δx_N.
        std::optional<Beta> beta;  ///< Of the conjugate rule, from its second step on.
        std::optional<Index> only; ///< The one variable that Bland's rule lets move.
        bool isRescaled = false;
    };

    explicit ReducedDirection(const Task& task)
        : form_(*task.standardForm),
          rule_(task.purpose == Purpose::FindTarget ? DirectionRule::Conjugate
                                                    : task.settings.choice<DirectionRule>(directionRule)),
          purpose_(task.purpose) {}

    Choice choose(const Vector& x, const BasisState& state, PivotRule pivotRule);

private:
    /// What the conjugate rule keeps of the step before.
    struct Memory {
        std::vector<Index> basic;
        std::vector<bool> atZero;
        Vector wolfe;
        Vector change;
        Vector rescaled; ///< Empty unless the step was.
    };

    Vector keptToFace(const Vector& x, const BasisState& state, const Vector& wolfe) const;
    Vector mcCormick(const Vector& x, const BasisState& state, Vector wolfe) const;
    Vector rescaled(const Vector& x, const BasisState& state, Vector wolfe) const;
    Choice conjugate(const Vector& x, const BasisState& state, const Vector& wolfe, PivotRule pivotRule);

    const StandardForm& form_;
    DirectionRule rule_;
    Purpose purpose_;
    std::optional<Memory> memory_;
    Index stepsOnFace_ = 0;
    Index steps_ = 0;
};

} // namespace zigzag::reduced_gradient
