#include "core/methods/engine/step_rule.h"
#include "core/methods/projected_gradient/parts.h"
#include "core/methods/projected_gradient/projecting_stepper.h"

#include <algorithm>

namespace zigzag::projected_gradient {
namespace {

/// Goldstein (1964), and Levitin and Polyak (1966); Bertsekas, section 2.3.
class Rule final : public ProjectingStepper {
public:
    using ProjectingStepper::ProjectingStepper;

    Attempt step() override {
        if (!target_) {
            return Outcome{failure_};
        }
        Step step{.direction = d_,
                  .alpha = zeroLike(d_[0]) + 1,
                  .cost = {.values = stride_.halvings.value_or(-1) + 1}};
        step.details.add(stride_);
        if (stride_.halvings || givenLength(task().settings, k())) {
            return moveTo(std::move(step), *target_);
        }
        step.ratioTest = RatioTest{.alphaMax = step.alpha};
        // −gᵀd ≥ ‖d‖², which rounding across a wall could hide.
        return moveByExactSearch(std::move(step), std::max(slopeAlong(d_), dot(d_, d_)));
    }

private:
    std::optional<Vector> plan() override {
        constexpr int mostHalvings = 60;
        const auto given = givenLength(task().settings, k());
        stride_ = {given.value_or(1)};
        target_.reset();
        if (!NumberRange().contains(stride_.s)) {
            failure_ = StopReason::BadStepSize;
            return std::nullopt;
        }
        project();
        if (!given && !areFlat(walls())) {
            for (stride_.halvings = 0; !fallsEnough() && !task().cancelled(); project()) {
                if (++*stride_.halvings > mostHalvings || isLostInRounding(stride_.s)) {
                    target_.reset();
                    break;
                }
                stride_.s /= 2;
            }
        }
        return target_ ? std::optional<Vector>(d_ / stride_.s) : std::nullopt;
    }

    /// d = P(x − sg) − x.
    void project() {
        target_ = projection(along(x(), -stride_.s, gradient()));
        if (target_) {
            d_ = changeTo(*target_, stride_.s);
        }
    }

    bool fallsEnough() {
        if (!target_ || !evaluator().at(*target_).defined) {
            return false;
        }
        const Number margin = -evaluator().rise(point(), d_) - demandedShare() * dot(d_, d_) / stride_.s;
        return passes(stride_.s, margin);
    }

    Stride stride_;
    std::optional<Vector> target_; ///< P(x − sg).
    Vector d_;
    StopReason failure_ = StopReason::NoProgress;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return FeasibleStepper::started<Rule>(task);
}

} // namespace zigzag::projected_gradient
