#pragma once

#include "core/methods/engine/feasible_start.h"
#include "core/methods/penalty/subproblem.h"

namespace zigzag::penalty {

/// A point with its multipliers, which is the minimiser of one function after another.
class SequenceStepper : public Stepper {
public:
    SequenceStepper(const Task& task, Variant variant);

    std::optional<Outcome> obstacle() const override { return obstacle_; }
    Iterate iterate() const override;
    bool isTested() const override { return hasStepped_; }
    bool residualVanishes(bool atRest) const override;
    bool barsStopping() const override;
    bool isStuck() const override { return isStuck_; }
    void annotate(Run& run) const override;

protected:
    const Estimates& estimates() const { return estimates_; }

    /// Moves to the minimiser of the function with these weights, and works out its multipliers. False if
    /// there is none.
    bool minimise(const Weights& weights);
    /// The record of that move.
    Step finishStep(Weights weights);
    /// Set once the violation has settled and no feasible point is to be found.
    std::optional<Outcome> emptyRegion();

private:
    void estimate(Vector multipliers);
    double allowedViolation() const;
    CentralPath centralPath(const Run& run) const;

    Task task_;
    Variant variant_;
    Evaluator evaluator_;
    std::vector<Wall> walls_;
    std::optional<Outcome> obstacle_;
    bool startMoved_ = false;
    Point point_;
    Estimates estimates_;
    Step step_;
    Number earlierViolation_;
    int roughSteps_ = 0;
    bool hasStepped_ = false;
    bool isStuck_ = false;
    bool knowsFeasiblePoint_ = false;
};

} // namespace zigzag::penalty
