#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag {
namespace {

class SteepestDescent final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        const Vector d = preconditioned();
        if (!isFinite(d)) {
            return Outcome{StopReason::ZeroDenominator};
        }
        Move move{{.direction = d, .work = SteepestDescentWork{}}};
        if (settings().stepSize) {
            return moveBy(std::move(move), *settings().stepSize);
        }
        if (!isQuadratic()) {
            return moveByLineSearch(std::move(move));
        }
        // α = rᵀd / dᵀAd
        const ScaledNumber delta = scaledDot(residual(), d);
        if (delta.sign() == 0) {
            return Outcome{StopReason::ZeroDenominator, d};
        }
        return moveExactly(std::move(move), delta, bend(d), Residual::Recomputed);
    }
};

} // namespace

std::unique_ptr<Stepper> steepestDescent(const Task& task) {
    return std::make_unique<SteepestDescent>(task);
}

} // namespace zigzag
