#pragma once

#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/large/history.h"

namespace zigzag {

/// Makes a rule on a large system fit to be a checkpoint.
template <typename Rule>
class Cloneable final : public Rule {
public:
    using Rule::Rule;

    std::unique_ptr<LargeStepper> clone() const override { return std::make_unique<Cloneable>(*this); }
};

/// The same steps, with a `History` as a detail of the run.
std::unique_ptr<Stepper> withHistory(std::unique_ptr<LargeStepper> stepper, const Task& task);

/// Starts a rule that is written in the words which `UnconstrainedStepper` and `LargeStepper` share.
template <template <typename Base> class Rule, typename... Arguments>
std::unique_ptr<Stepper> startAtAnySize(const Task& task, const Arguments&... arguments) {
    if (task.problem.sparse) {
        return withHistory(std::make_unique<Cloneable<Rule<LargeStepper>>>(task, arguments...), task);
    }
    return std::make_unique<Rule<UnconstrainedStepper>>(task, arguments...);
}

} // namespace zigzag
