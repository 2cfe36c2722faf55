#pragma once

#include "core/methods/engine/blocked_search.h"
#include "core/methods/engine/bounds.h"
#include "core/methods/engine/stepper.h"
#include "core/methods/reduced_gradient/constraint_curve.h"

namespace zigzag::reduced_gradient {

/// The length and the end of one step on curved constraints.
class CurvedSearch {
public:
    /// The form is linearised at x, and `change` is Δx. It refers to all that it is given.
    CurvedSearch(const Task& task, const StandardForm& form, const Evaluator& evaluator, const Bounds& bounds,
                 const Vector& x, const std::vector<Index>& basic, const Vector& change);

    /// Puts the ratio test of the curve in the place of the tangent's, and finds α. `slope` is −∇fᵀd.
    std::optional<StopReason> findLength(Step& step, const Point& from, const ScaledNumber& slope,
                                         BlockedSearch& alongLine);

    /// All variables after a step that has its length.
    Vector end(const Step& step) const { return pointAt(step.alpha, step.blocking()); }
    /// Of the user's variables. None if the step looks straight.
    std::vector<Vector> waypoints(const Step& step) const;

private:
    Vector pointAt(const Number& alpha, std::optional<Index> blocking) const;
    LineResult searchCurve(const Point& from, const ScaledNumber& slope, double limit) const;

    const Task& task_;
    const StandardForm& form_;
    const Evaluator& evaluator_;
    const Bounds& bounds_;
    const Vector& x_;
    const std::vector<Index>& basic_;
    const Vector& change_;
    ConstraintCurve curve_;
};

/// The curve of a recorded step, with the form that it refers to.
struct RecordedCurve {
    RecordedCurve(const Solution& solution, const Run& run, int k);

    StandardForm form; ///< Linearised at x_k.
    ConstraintCurve curve;
};

StepCurve curveOfStep(const Solution& solution, const Run& run, int k);

} // namespace zigzag::reduced_gradient
