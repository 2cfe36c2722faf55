#include "core/methods/engine/stopping_test.h"

#include "core/math/scaled_number.h"
#include "core/methods/engine/method.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

const Vector* aimOf(const Solution& solution, const Method& method) {
    if (method.heedsConstraints && solution.problem.isConstrained()) {
        return solution.target ? &solution.target->x : nullptr;
    }
    return solution.diagnosis && solution.diagnosis->solution ? &*solution.diagnosis->solution : nullptr;
}

StoppingTest::StoppingTest(const Solution& solution, const Run& run, const Iterate& first)
    : rule_(run.choice.settings.stop), norm_(run.choice.settings.norm()), aim_(aimOf(solution, run.method())),
      stepsPerTest_(run.stepsPerTest), firstSize_(first.residualIn(norm_)) {}

void StoppingTest::noteStep(const Iterate& from, const Step& step, const Iterate& to) {
    if (!rule_.isOnProgress()) {
        return;
    }
    progress_.reset();
    recent_.push_back({from.x, from.f});
    if (std::ssize(recent_) < stepsPerTest_) {
        return;
    }
    const Visit earlier = std::move(recent_.front());
    recent_.pop_front();
    const double distance = to.distanceFrom(earlier.x, norm_);
    const double relative = distance / to.lengthIn(norm_);
    // A wall that all but stops a step says no more about convergence than one that stops it dead.
    if (!(relative > (step.blocking() ? 1e-6 : 0))) {
        return;
    }
    const double value = rule_.kind == StopKind::RelativeStep ? relative
                         : rule_.kind == StopKind::Step       ? distance
                         : to.extent                          ? to.extent->spread
                                                              : std::abs((to.f - earlier.f).toDouble());
    progress_ = std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> StoppingTest::valueAt(const Iterate& last) const {
    switch (rule_.kind) {
    case StopKind::RelativeResidual:
        return firstSize_ > 0 ? std::optional(last.residualIn(norm_) / firstSize_) : std::nullopt;
    case StopKind::Residual:
        return last.residualIn(norm_);
    case StopKind::Error:
        if (last.sizes) {
            return last.sizes->distance;
        }
        return aim_ != nullptr ? std::optional(norm(last.x - *aim_, norm_)) : std::nullopt;
    default:
        return progress_;
    }
}

bool StoppingTest::isMetBy(std::optional<double> value) const {
    // The rule's `<` is strict, and on the blackboard a tie is a tie, however the norms were rounded.
    return value && *value < rule_.tolerance.toDouble() * (1 - roundingNoise);
}

bool StoppingTest::stopsFarAway(const Iterate& last) const {
    const double root = std::sqrt(rule_.tolerance.toDouble());
    const double size = last.residualIn(norm_);
    // From a good start the residual has little left to lose.
    const bool isSmallAnyway = rule_.kind != StopKind::RelativeStep && size <= 2 * root;
    return size > std::clamp(root, 1e-3, 0.5) * firstSize_ && !isSmallAnyway;
}

} // namespace zigzag
