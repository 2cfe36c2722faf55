#include "core/methods/penalty/parts.h"
#include "core/methods/penalty/sequence_stepper.h"

namespace zigzag::penalty {
namespace {

/// Nocedal and Wright, frameworks 17.1 and 17.3, and section 19.6. The three differ in their function, and in
/// what they carry from one step to the next.
class Rule final : public SequenceStepper {
public:
    Rule(const Task& task, Variant variant)
        : SequenceStepper(task, variant), growth_(*task.settings.number(growth)),
          next_{variant, *task.settings.number(firstWeight), estimates().multipliers} {
        if (task.settings.arithmetic != Arithmetic::Exact) {
            next_.weight = next_.weight.inexact();
        }
    }

    Attempt step() override {
        constexpr int mostRetries = 12;
        if (auto outcome = emptyRegion()) {
            return std::move(*outcome);
        }
        Weights now = next_;
        const Number violation = estimates().violation;
        while (!minimise(now)) {
            if (++now.retries > mostRetries) {
                return Outcome{StopReason::NoSubproblemMinimiser};
            }
            now.weight *= growth_;
        }
        next_.weight = now.weight * growth_;
        if (now.variant == Variant::AugmentedLagrangian) {
            next_.shifts = estimates().multipliers;
            next_.weight = estimates().violation > violation / 4 ? next_.weight : now.weight;
        }
        now.nextWeight = next_.weight;
        return finishStep(std::move(now));
    }

private:
    Number growth_;
    Weights next_;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Variant variant) {
    return std::make_unique<Rule>(task, variant);
}

} // namespace zigzag::penalty
