#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/steepest_descent/parts.h"

namespace zigzag::steepest_descent {
namespace {

/// Cauchy (1847); Nocedal and Wright, section 3.3.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        const Vector& d = preconditioned(); // d = r, or M⁻¹r
        const Number alpha = stepLength(d); // On a quadratic, rᵀd / dᵀAd
        return moveAlong(d, alpha);
    }
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::steepest_descent
