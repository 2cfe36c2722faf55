#include "core/methods/common/families.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/newton/parts.h"

namespace zigzag::newton {
namespace {

const Quantity shiftQuantity{
    .key = "shift",
    .symbol = "τ",
    .meaning = PHRASE("Quantities", "What is added to the Hessian’s diagonal to make it positive definite"),
    .valueAt =
        [](const Run& run, int k) {
            const auto* system = run.detailOfStep<System>(k);
            return system != nullptr ? std::optional<QuantityValue>(system->shift) : std::nullopt;
        },
};

/// Room for the first model about its centre.
std::vector<Vector> landmarks(const Run& run) {
    if (run.stepCount() == 0 || run.steps[0].alpha != 1) {
        return {};
    }
    const Number radius(1.1 * norm(run.steps[0].direction));
    return {run.iterates[1].x.array() - radius, run.iterates[1].x.array() + radius};
}

std::optional<Message> advice(const Solution& /*solution*/, const Run& run) {
    if (run.outcome.reason == StopReason::SingularMatrix && searchOf(run.choice.settings) == Search::None) {
        return Message{PHRASE(
            "Methods",
            "The Hessian is singular or undefined here. Try another start, or “line-search: armijo”.")};
    }
    const Status status = run.outcome.status();
    if ((status == Status::Diverged || status == Status::IterationLimit) &&
        searchOf(run.choice.settings) == Search::None) {
        return Message{
            PHRASE("Methods", "Far from a solution the model misleads. Try “line-search: armijo”.")};
    }
    return std::nullopt;
}

} // namespace
} // namespace zigzag::newton

namespace zigzag {

const Method& newtonsMethod() {
    using namespace newton;
    static const Method method{
        .keyword = "newton",
        .aliases = {"newtons", "newton-raphson", "pure newton", "newtonova", "tecen"},
        .variants = {{"damped newton", &setting::lineSearch, "armijo"}},
        .name = PHRASE("Methods", "Newton’s method"),
        .briefName = verbatim("Newton"),
        .family = family::curvature,
        .summary = PHRASE("Methods", "Jumps to the centre of the quadratic model."),
        .suits = anySmoothFunction,
        .textbook = "Nocedal & Wright, Numerical Optimization, §3.3–3.4",
        .settings = withLineSearch({&setting::stepSize}),
        .defaults = {usualSearch(Search::None)},
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = figure,
        .landmarks = landmarks,
        .quantities = [](const Settings& /*settings*/) { return std::vector{&shiftQuantity}; },
        .advice = advice,
        .drawExercise = drawExercise,
    };
    return method;
}

} // namespace zigzag
