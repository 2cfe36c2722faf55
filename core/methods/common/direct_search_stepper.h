#pragma once

#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag {

/// A point with the minimised f there, which is +∞ where f is undefined.
struct Vertex {
    Vector x;
    Number f;
};

/// The words of a rule that only compares values of f, and keeps an interval or a simplex around x. The size
/// of that is its residual. The gradient is taken only for the picture, and to review the end.
class DirectSearchStepper : public UnconstrainedStepper {
public:
    explicit DirectSearchStepper(const Task& task);

    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool isStuck() const override;
    bool onlyDescends() const override { return true; }
    Outcome reviewed(StopReason convergence) override;

protected:
    /// Those of the simplex, or the ends and the inner points of the interval.
    virtual std::vector<Vertex> vertices() const = 0;
    virtual Number size() const = 0;
    /// Whether the interval still has an end that was given, beyond which the method may not look.
    virtual bool isAtGivenEnd() const { return false; }

    /// f at x, after any rounding of x.
    Vertex at(const Vector& x) const;
    /// The same, at the cost of a value.
    Vertex tried(const Vector& x);
    /// Ends the step. It is no stall if `best` is where x was, as long as the vertices have changed.
    Attempt settleAt(const Vector& best, bool verticesChanged);

    bool isUsable(const Point& point) const override { return isFinite(point.x) && point.f.isFinite(); }

private:
    bool hasCollapsed() const;

    bool solvesEquations_;
};

/// The refusal of a system whose solution does not minimise f.
std::optional<Phrase> unlessValuesTell(const Problem& problem);

} // namespace zigzag
