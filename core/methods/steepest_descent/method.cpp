#include "core/methods/common/chord_figure.h"
#include "core/methods/common/exercises.h"
#include "core/methods/common/families.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/steepest_descent/parts.h"

namespace zigzag::steepest_descent {
namespace {

/// Kantorovich's inequality, which is about exact steps.
std::optional<RateTheorem> rateTheorem(const Settings& settings) {
    return searchOf(settings) == Search::Exact ? std::optional(RateTheorem{}) : std::nullopt;
}

std::optional<Message> advice(const Solution& /*solution*/, const Run& run) {
    if (run.outcome.reason != StopReason::StepLimit) {
        return std::nullopt;
    }
    return Message{PHRASE("Methods", "Allow more steps, or try conjugate gradients.")};
}

bool hasSmallLengths(const WholeMatrix& a, const WholeVector& r) {
    const auto next = secondResidual(a, r);
    return next &&
           isSmallRatio(next->scaled.dot(next->scaled), next->scaled.dot(a.lazyProduct(next->scaled)));
}

} // namespace
} // namespace zigzag::steepest_descent

namespace zigzag {

const Method& steepestDescent() {
    using namespace steepest_descent;
    static const Method method{
        .keyword = "steepest-descent",
        .aliases = {"sd", "gradient-descent", "gd", "gradient", "steepest", "steepest-ascent",
                    "gradient-ascent", "cauchy", "optimal gradient", "gradiente", "metodo do gradiente",
                    "gradiente descendente", "maxima subida", "gradientni", "nejvetsiho spadu",
                    "maxima descida", "metoda nejvetsiho spadu", "nejvetsi spad"},
        .name = PHRASE("Methods", "Steepest descent"),
        .briefName = PHRASE("BriefNames", "Steepest descent"),
        .family = PHRASE("Families", "Down the gradient"),
        .summary = PHRASE("Methods", "Goes straight downhill, and zigzags in a valley."),
        .suits = anySmoothFunction,
        .textbook = "Cauchy (1847); Nocedal & Wright, Numerical Optimization, §3.3",
        .usualLook = RunLook::OrangeCircle,
        .settings = withLineSearch({&setting::stepSize, &setting::preconditioner, &setting::omega}),
        .defaults = {usualSearch(Search::Exact)},
        .stepsAlongResidual = true,
        .buildsPolynomial = true,
        .takesLargeSystems = true,
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = chordFigure,
        .rateTheorem = rateTheorem,
        .advice = advice,
        .drawExercise = [](RandomIntegers& random,
                           int size) { return drawTestedSystem(random, size, hasSmallLengths); },
    };
    return method;
}

} // namespace zigzag
