#include "core/methods/constrained/feasible_stepper.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/projected_gradient/parts.h"
#include "core/region/local_minimum.h"

#include <algorithm>

namespace zigzag::projected_gradient {
namespace {

/// Goldstein (1964), and Levitin and Polyak (1966); Bertsekas, section 2.3.
class Rule final : public FeasibleStepper {
public:
    using FeasibleStepper::FeasibleStepper;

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
                // A step that is lost in the rounding of x would pass for the d = 0 of a KKT point.
                const bool isLost = stride_.s.toDouble() * norm(gradient()) <= 4 * roundingNoise * norm(x());
                if (++*stride_.halvings > mostHalvings || isLost) {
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
        const Vector y = allExactOrAllInexact(along(x(), -stride_.s, gradient()));
        target_ = isFinite(y) ? nearestTo(y) : std::nullopt;
        if (target_) {
            d_ = allExactOrAllInexact(*target_ - x());
            const bool isNoise = !isExact(d_) && norm(d_) <= stride_.s.toDouble() * slopeNoise();
            d_ *= Number(isNoise ? 0 : 1);
        }
    }

    std::optional<Vector> nearestTo(const Vector& y) const {
        if (isInside(walls(), y) && (isExact(y) || active().empty())) {
            return y;
        }
        if (areFlat(walls())) {
            auto nearest = projectOnFlatWalls(walls(), y, task().cancelled);
            auto* point = std::get_if<NearestPoint>(&nearest);
            return point != nullptr ? std::optional(std::move(point->x)) : std::nullopt;
        }
        // x is feasible, so a point that is further away is not the nearest.
        const Eigen::VectorXd from = toDoubles(y);
        for (const Eigen::VectorXd& seed : {from, toDoubles(x())}) {
            const auto point = localMinimum(halfSquaredDistanceFrom(from), walls(), seed, task().cancelled);
            if (point && (*point - from).norm() <= norm(y - x()) + 1e-11 * from.norm()) {
                return inexactVector(*point);
            }
        }
        return std::nullopt;
    }

    bool fallsEnough() {
        if (!target_ || !evaluator().at(*target_).defined) {
            return false;
        }
        const Number margin = -evaluator().rise(point(), d_) - demandedShare() * dot(d_, d_) / stride_.s;
        // Both points are on their walls only to rounding, across which f has a slope. Where that hides the
        // verdict, an s will do that is below the last which plainly passed.
        const double noise = margin.isExact() ? 0 : roundingNoise * norm(gradient()) * norm(x());
        if (abs(margin).toDouble() < noise) {
            return stride_.s < lastPassed_;
        }
        lastPassed_ = margin.sign() >= 0 ? stride_.s : lastPassed_;
        return margin.sign() >= 0;
    }

    Stride stride_;
    std::optional<Vector> target_; ///< P(x − sg).
    Vector d_;
    Number lastPassed_ = 2;
    StopReason failure_ = StopReason::NoProgress;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return FeasibleStepper::started<Rule>(task);
}

} // namespace zigzag::projected_gradient
