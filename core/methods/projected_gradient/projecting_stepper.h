#pragma once

#include "core/methods/constrained/feasible_stepper.h"

namespace zigzag::projected_gradient {

/// The projection on the region, and the care that it needs in doubles.
class ProjectingStepper : public FeasibleStepper {
public:
    using FeasibleStepper::FeasibleStepper;

protected:
    /// P(y). Nothing if it is not found.
    std::optional<Vector> projection(const Vector& y) const;
    /// The way from x to P(x − sg), and 0 if that is no more than rounding.
    Vector changeTo(const Vector& target, const Number& s) const;
    /// Whether sg is lost in the rounding of x, so that it would pass for the d = 0 of a KKT point.
    bool isLostInRounding(const Number& s) const;
    /// Whether a trial of s passes, in which f falls by `margin` more than it must.
    bool passes(const Number& s, const Number& margin);

private:
    std::optional<Vector> nearestTo(const Vector& y) const;

    Number lastPassed_ = 2;
};

} // namespace zigzag::projected_gradient
