#include "core/methods/common/families.h"
#include "core/methods/constrained/refusals.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/constrained/walled_bowl.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/frank_wolfe/parts.h"

#include <algorithm>

namespace zigzag::frank_wolfe {
namespace {

const Quantity vertexQuantity{
    .key = "vertex",
    .symbol = "v",
    .meaning = PHRASE("Quantities", "The point of the region where the linear model is best"),
    .valueAt =
        [](const Run& run, int k) {
            const auto* best = run.detailOfStep<BestVertex>(k);
            return best != nullptr ? std::optional<QuantityValue>(best->v) : std::nullopt;
        },
};

std::vector<Vector> landmarks(const Run& run) {
    std::vector<Vector> vertices;
    for (int k = 0; k < std::min(run.stepCount(), 6); ++k) {
        vertices.emplace_back(run.iterates[k].x + run.steps[k].direction);
    }
    return vertices;
}

std::optional<Message> advice(const Solution& /*solution*/, const Run& run) {
    if (run.outcome.status() != Status::IterationLimit) {
        return std::nullopt;
    }
    return Message{PHRASE(
        "Methods", "It zigzags between vertices, and the gap falls only like 1/k. Loosen the tolerance.")};
}

} // namespace
} // namespace zigzag::frank_wolfe

namespace zigzag {

const Method& frankWolfe() {
    using namespace frank_wolfe;
    static const Method method{
        .keyword = "frank-wolfe",
        .aliases = {"fw", "conditional gradient", "gradiente condicional", "podmineneho gradientu"},
        .name = verbatim("Frank–Wolfe"),
        .briefName = verbatim("Frank–Wolfe"),
        .family = family::withinConstraints,
        .summary = PHRASE("Methods", "Heads for the vertex where the linear model is best."),
        .suits = PHRASE("Methods", "any smooth function on a bounded region with linear constraints"),
        .textbook = "Frank & Wolfe (1956); Bertsekas, Nonlinear Programming, §2.2",
        .settings = {&setting::stepSize},
        .whyUnsuitable = unlessFlat,
        .heedsConstraints = true,
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = figure,
        .landmarks = landmarks,
        .quantities = [](const Settings& /*settings*/) { return std::vector{&vertexQuantity}; },
        .preparation = numberedConstraints,
        .ownResidual =
            OwnResidual{
                slopeSymbol, "−gᵀd", "(−g₀ᵀd₀)",
                PHRASE("Quantities", "The gap: how far the linear model falls on the way to its vertex")},
        .advice = advice,
        .drawExercise = drawWalledBowl,
    };
    return method;
}

} // namespace zigzag
