#pragma once

#include "core/methods/engine/line_search.h"
#include "core/methods/engine/stepper.h"

namespace zigzag {

/// What the methods without constraints share: a point with its residual, and the ways to move along a line.
class UnconstrainedStepper : public Stepper {
public:
    explicit UnconstrainedStepper(const Task& task);

    std::optional<Outcome> obstacle() const override;
    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool refreshResidual() override;

protected:
    enum class Residual { Recomputed, ByRecurrence };

    const Settings& settings() const { return settings_; }
    bool isQuadratic() const { return evaluator_.quadratic().has_value(); }
    const Vector& residual() const { return point_.residual; }
    bool isPreconditioned() const;
    /// z = r / diag(A) under Jacobi, and otherwise r.
    Vector preconditioned() const;
    Bend bend(const Vector& d) const { return evaluator_.bend(d); }

    // Each of these completes a step that has its direction and its work.
    /// α = slope / dᵀAd on a quadratic.
    Attempt moveExactly(Move move, const ScaledNumber& slope, Bend bend, Residual update);
    Attempt moveByLineSearch(Move move);
    Attempt moveBy(Move move, const Number& alpha);

private:
    Attempt arrive(Move move, Point next);

    const Settings& settings_;
    Evaluator evaluator_;
    LineSearch lineSearch_;
    Point point_;
    Eigen::VectorXd previousX_;
    double firstResidualNorm_;
    bool residualIsTrue_ = true;
};

} // namespace zigzag
