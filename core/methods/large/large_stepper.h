#pragma once

#include "core/methods/engine/stepper.h"
#include "core/methods/large/fused_step.h"
#include "core/problem/sparse_system.h"
#include "core/sparse/factors.h"

namespace zigzag {

/// The words of `UnconstrainedStepper` for a large system, so that a rule which is written in them serves for
/// both. Here the vectors are plain doubles, changed in place, and a record holds only scalars. A copy is a
/// checkpoint: it needs nothing of the task, and takes the same steps to the last bit.
class LargeStepper : public Stepper {
public:
    using Column = Eigen::VectorXd;
    static constexpr bool recordsVectors = false;

    explicit LargeStepper(const Task& task);

    virtual std::unique_ptr<LargeStepper> clone() const = 0;

    std::optional<Outcome> obstacle() const override;
    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool refreshResidual() override;
    void annotate(Run& run) const override;

    int k() const { return k_; }
    const Column& x() const { return x_; }

protected:
    /// h = Ad is in the stepper's own vector until the next product.
    struct Product {
        ScaledNumber curvature; ///< dᵀh, and 0 if it is zero to rounding.
        int exponent = 0;       ///< That vector is Ad · 2⁻ᵉ, where Ad would leave the range of a double.
    };

    const Settings& settings() const { return shared_->settings; }
    const SparseMatrix& a() const { return shared_->system->a; }
    const Column& b() const { return shared_->system->b; }
    const Column& r() const { return r_; }
    bool recurrenceWasLost() const { return recurrenceWasLost_; }

    const Column& preconditioned();
    ScaledNumber residualDot(const Column& v) const;
    void renew(Column& d, const Column& z, const Number& beta) const;
    static Column asDirection(Column d) { return d; }
    Product timesA(const Column& d);
    Number exactLength(const Column& d, const ScaledNumber& slope, const Product& h);
    Number stepLength(const Column& d);
    Number stepSize(const Number& usual);
    Column residualAt(const Column& y) const;
    template <typename Record>
    void record(Record detail) {
        step_.details.add(std::move(detail));
    }

    Attempt moveAlong(const Column& d, const Number& alpha);
    Attempt moveAlong(const Column& d, const Number& alpha, const Product& h);
    Attempt moveTo(const Column& next);

private:
    /// What all the copies of a stepper have in common.
    struct Shared {
        std::shared_ptr<const SparseSystem> system;
        Settings settings;
        bool minimises = false;
        bool isDefinite = false;
        double sizeOfA = 0; ///< ‖A‖∞.
        double sizeOfB = 0;
        std::optional<Factors<double>> factors;
        Column firstDirection; ///< z₀ at unit length.
    };
    /// A vector that is of no use after the step, and so is left out of a copy.
    struct Scratch {
        Scratch() = default;
        Scratch(const Scratch& /*other*/) {}
        Scratch& operator=(const Scratch&) = delete;
        mutable Column values;
    };

    PointRows rowsOfPoint(RowBlock rows);
    /// r ← b − Ax.
    void evaluate();
    /// Records α. False if the step has failed already.
    bool beginMove(const Column& d, const Number& alpha);
    /// Whether the move by αd has changed no more than the last bits of x.
    bool hasRested(const Column& d, double alpha) const;
    Attempt arrive();
    double residualNorm() const;
    Drift drift() const;
    void fail(StopReason reason);

    std::shared_ptr<const Shared> shared_;
    int k_ = 0;
    Column x_;
    Column r_;
    Scratch h_;
    Scratch z_;
    PointSums sums_{};
    double firstResidualNorm_ = 0;
    double lastStep_ = 0;
    bool isAtRest_ = false;
    bool residualIsTrue_ = true;
    bool recurrenceWasLost_ = false;
    std::optional<Drift> refreshed_; ///< As it was before r was put right at this point.
    Step step_;
    std::optional<Outcome> failure_;
};

} // namespace zigzag
