#pragma once

#include "core/methods/engine/blocked_search.h"
#include "core/methods/engine/feasible_start.h"

namespace zigzag {

/// Beyond this many variables, the fractions of a step's systems would take long and outgrow a Number anyway.
inline constexpr Index mostExactVariables = 24;

/// The words in which a rule is written that moves the user's variables within the walls. Its residual comes
/// from its direction, so it plans each step as soon as it arrives. All the care that doubles need is here.
class FeasibleStepper : public Stepper {
public:
    explicit FeasibleStepper(const Task& task);

    template <typename Rule>
    static std::unique_ptr<Stepper> started(const Task& task) {
        std::unique_ptr<FeasibleStepper> rule = std::make_unique<Rule>(task);
        rule->begin();
        return rule;
    }

    std::optional<Outcome> obstacle() const override { return start_.obstacle; }
    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool isTested() const override { return residual_.has_value(); }
    bool barsStopping() const override;
    /// Short steps may have to meet every wall before x gets going again.
    Index patience() const override { return std::ssize(walls_) + 2; }
    void annotate(Run& run) const override;

protected:
    /// Works out the direction at x, and returns the residual. Nothing if there is no direction.
    virtual std::optional<Vector> plan() = 0;

    const Task& task() const { return task_; }
    const Evaluator& evaluator() const { return evaluator_; }
    int k() const { return k_; }
    const Point& point() const { return point_; }
    const Vector& x() const { return x_; }
    Vector gradient() const { return -point_.residual; }
    const std::vector<Wall>& walls() const { return walls_; }
    /// The places of the walls that x is on, in order.
    const std::vector<Index>& active() const { return active_; }
    std::vector<Wall> activeWalls() const;

    /// The slope of f below which it is zero to rounding. It is 0 in fractions.
    double slopeNoise() const { return slopeNoise_; }
    /// A slope of f that is far above what the stopping rule means to allow, whatever the scale of the rows.
    double lenientSlope() const;
    /// −∇fᵀd, and 0 unless that is positive beyond rounding.
    Number slopeAlong(const Vector& d) const;
    /// Whether a residual is zero, or would meet the stopping rule.
    bool countsAsZero(const Vector& residual) const;
    /// ∇cᵀd for a flat wall, and 0 if that is zero to rounding.
    static Number rateAlong(const Wall& wall, const Vector& d);
    /// α_max = min −c_i / ∇c_iᵀd over the walls that d heads for.
    RatioTest ratiosAlong(const Vector& d) const;

    // Each of these ends the step.

    /// For a step with its direction and its ratio test: x ← x + min(α*, α_max) d. `slope` is −∇fᵀd.
    Attempt moveByExactSearch(Step step, const Number& slope);
    /// x ← x + αd.
    Attempt move(Step step);
    /// The same, for a rule that has worked out that point itself.
    Attempt moveTo(Step step, Vector next);

private:
    /// A point with the places of the walls that it is on.
    struct Place {
        Vector x;
        std::vector<Index> active;
    };

    void begin();
    void replan();
    /// Puts a point in doubles back on the walls that it should be on, and within the others.
    Place settled(Vector next, const Step& step) const;
    Point evaluate(const Place& place) const;

    Task task_;
    Evaluator evaluator_;
    BlockedSearch search_;
    Bounds bounds_;
    FeasibleStart start_;
    std::vector<Wall> walls_;
    Vector x_;
    std::vector<Index> active_;
    Point point_;
    int k_ = 0;
    double slopeNoise_ = 0;
    std::optional<Vector> residual_;
    double firstResidualSize_ = 0;
    double firstSlope_ = 0;
};

} // namespace zigzag
