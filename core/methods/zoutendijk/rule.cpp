#include "core/methods/constrained/feasible_stepper.h"
#include "core/methods/zoutendijk/parts.h"
#include "core/region/linear_program.h"

namespace zigzag::zoutendijk {
namespace {

/// Zoutendijk (1960); Bazaraa, Sherali and Shetty, section 10.1.
class Rule final : public FeasibleStepper {
public:
    using FeasibleStepper::FeasibleStepper;

    Attempt step() override {
        Step step{.direction = d_, .ratioTest = ratiosAlong(d_)};
        step.details.add(Cone{active()});
        return moveByExactSearch(std::move(step), slope_);
    }

private:
    std::optional<Vector> plan() override {
        // d minimises gᵀd over −1 ≤ d_j ≤ 1 and ∇c_iᵀd ≤ 0.
        const Index n = x().size();
        std::vector<Wall> limits = activeWalls();
        for (Wall& wall : limits) {
            wall.bound = 0;
        }
        for (Index j = 0; j < 2 * n; ++j) {
            limits.push_back(
                {{ConstraintId::Kind::Sign, n + j}, Vector::Unit(n, j % n) * Number(j < n ? 1 : -1), 1});
        }
        const Vector origin(n);
        d_ = LinearProgram(std::move(limits), origin, task().cancelled)
                 .minimiser(gradient(), origin)
                 .value_or(origin);
        slope_ = slopeAlong(d_);
        d_ = isExact(x()) ? d_ : inexact(d_);
        return Vector::Constant(1, slope_);
    }

    Vector d_;
    Number slope_;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return FeasibleStepper::started<Rule>(task);
}

} // namespace zigzag::zoutendijk
