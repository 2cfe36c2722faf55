#include "core/formula/algebra.h"
#include "core/methods/common/families.h"
#include "core/methods/constrained/refusals.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/constrained/walled_bowl.h"
#include "core/methods/working_set/parts.h"
#include "core/problem/diagnosis.h"

namespace zigzag::working_set {
namespace {

const Quantity setQuantity{
    .key = "working_set",
    .symbol = "W",
    .meaning = PHRASE("Quantities", "The numbers of the constraints that the step from this point keeps to"),
    .valueAt =
        [](const Run& run, int k) {
            const auto* faces = run.detailOfStep<Faces>(k);
            return faces != nullptr ? std::optional<QuantityValue>(faces->tried.back().walls) : std::nullopt;
        },
};

std::vector<const Quantity*> quantities(const Settings& /*settings*/) {
    return {&setQuantity};
}

Formula directionSize(std::optional<int> k) {
    return formula::normOf(k ? formula::indexed("d", *k) : formula::symbol("d"));
}

Formula directionOrMultiplier(std::optional<int> k) {
    return k ? formula::indexed("r", *k) : formula::symbol("r");
}

std::optional<Phrase> unlessStrictlyConvex(const Problem& problem) {
    if (auto reason = unlessFlat(problem)) {
        return reason;
    }
    const auto diagnosis = diagnose(problem);
    if (diagnosis && diagnosis->isSpd()) {
        return std::nullopt;
    }
    return problem.goal == Goal::Maximize
               ? PHRASE("Refusals",
                        "“%1” needs a strictly concave quadratic to maximise, and this function is not one.")
               : PHRASE("Refusals", "“%1” needs a strictly convex quadratic, and this function is not one.");
}

} // namespace
} // namespace zigzag::working_set

namespace zigzag {

const Method& gradientProjection() {
    using namespace working_set;
    static const Method method{
        .keyword = "gradient-projection",
        .aliases = {"rosen", "rosens", "rosen gradient projection", "projecao do gradiente",
                    "projekce gradientu", "rosenova"},
        .name = PHRASE("Methods", "Gradient projection"),
        .briefName = PHRASE("BriefNames", "Gradient projection"),
        .family = family::withinConstraints,
        .summary = PHRASE("Methods", "Slides down along the active walls, and lets go of one that pulls."),
        .suits = withFlatWalls,
        .textbook = "Rosen (1960); Bazaraa, Sherali & Shetty, Nonlinear Programming, §10.5",
        .whyUnsuitable = unlessFlat,
        .heedsConstraints = true,
        .start = startProjecting,
        .working = projectionWorking,
        .pseudocode = projectionCode,
        .facts = facts,
        .figure = projectionFigure,
        .quantities = quantities,
        .preparation = numberedConstraints,
        .ownResidual =
            OwnResidual{directionSize, "‖d‖", "‖d₀‖",
                        PHRASE("Quantities", "The length of the projected direction, zero at a KKT point")},
        .drawExercise = drawWalledBowl,
    };
    return method;
}

const Method& activeSet() {
    using namespace working_set;
    static const Method method{
        .keyword = "active-set",
        .aliases = {"active sets", "conjunto ativo", "restricoes ativas", "aktivni mnoziny",
                    "aktivnich mnozin"},
        .name = PHRASE("Methods", "Active set"),
        .briefName = PHRASE("BriefNames", "Active set"),
        .family = family::withinConstraints,
        .summary = PHRASE("Methods", "Jumps to the minimiser on a set of walls, and adds or drops one wall."),
        .suits = PHRASE("Methods", "a strictly convex quadratic with linear constraints"),
        .textbook = "Nocedal & Wright, Numerical Optimization, §16.5",
        .whyUnsuitable = unlessStrictlyConvex,
        .heedsConstraints = true,
        .start = startActiveSet,
        .working = activeSetWorking,
        .pseudocode = activeSetCode,
        .facts = facts,
        .figure = activeSetFigure,
        .quantities = quantities,
        .preparation =
            [](const WorkingContext& context) {
                using namespace formula;
                Working passages = numberedConstraints(context);
                passages.push_back(passage(PHRASE("Working", "Residual")));
                passages.back().say(
                    PHRASE("Working",
                           "%1 is %2 or, where that is zero, the size of the most negative multiplier."),
                    {symbol("r"), directionSize(std::nullopt)});
                return passages;
            },
        .ownResidual =
            OwnResidual{
                directionOrMultiplier, "r", "r₀",
                PHRASE("Quantities",
                       "The length of d or, where that is zero, the size of the most negative multiplier")},
        .drawExercise = drawWalledBowl,
    };
    return method;
}

} // namespace zigzag
