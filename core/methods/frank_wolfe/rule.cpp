#include "core/methods/constrained/feasible_stepper.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/frank_wolfe/parts.h"
#include "core/region/linear_program.h"

#include <algorithm>

namespace zigzag::frank_wolfe {
namespace {

/// Frank and Wolfe (1956); Bertsekas, section 2.2.
class Rule final : public FeasibleStepper {
public:
    using FeasibleStepper::FeasibleStepper;

    Attempt step() override {
        if (!v_) {
            return Outcome{StopReason::NoVertex};
        }
        Step step{.direction = allExactOrAllInexact(*v_ - x())};
        step.details.add(BestVertex{*v_});
        const Number one = zeroLike(step.direction[0]) + 1;
        if (const auto given = givenLength(task().settings, k())) {
            step.alpha = std::min(*given * one, one);
            return NumberRange().contains(*given) ? move(std::move(step)) : Outcome{StopReason::BadStepSize};
        }
        step.ratioTest = RatioTest{.alphaMax = one};
        return moveByExactSearch(std::move(step), gap_);
    }

private:
    std::optional<Vector> plan() override {
        if (!region_) {
            region_.emplace(walls(), x(), task().cancelled);
        }
        // v minimises gᵀv over the region.
        v_ = region_->minimiser(gradient(), x());
        if (!v_) {
            return std::nullopt;
        }
        gap_ = slopeAlong(*v_ - x());
        return Vector::Constant(1, gap_);
    }

    std::optional<LinearProgram> region_;
    std::optional<Vector> v_;
    Number gap_;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return FeasibleStepper::started<Rule>(task);
}

} // namespace zigzag::frank_wolfe
