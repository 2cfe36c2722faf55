#include "core/methods/common/beta.h"
#include "core/methods/common/chord_figure.h"
#include "core/methods/common/exercises.h"
#include "core/methods/common/families.h"
#include "core/methods/common/ritz_values.h"
#include "core/methods/conjugate_gradient/parts.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/step_rule.h"

namespace zigzag::conjugate_gradient {
namespace {

/// On a quadratic the directions are conjugate only if the steps are exact.
bool takes(const Setting& setting, const Problem& problem) {
    static const std::vector<const Setting*> ofSearches = withLineSearch({});
    return !problem.objective.quadratic() || std::count(ofSearches.begin(), ofSearches.end(), &setting) == 0;
}

/// β₀ = r₁ᵀr₁ / r₀ᵀr₀.
bool hasSmallBeta(const WholeMatrix& a, const WholeVector& r) {
    const auto next = secondResidual(a, r);
    return next &&
           isSmallRatio(next->scaled.dot(next->scaled), next->denominator * next->denominator * r.dot(r));
}

} // namespace

const Setting betaRule{
    .keyword = "beta",
    .label = PHRASE("Settings", "β rule"),
    .choices = {{"polak-ribiere", verbatim("Polak–Ribière"), verbatim("Polak–Ribière")},
                {"fletcher-reeves", verbatim("Fletcher–Reeves"), verbatim("Fletcher–Reeves")}},
    // On a quadratic the two agree.
    .matters = [](const Problem& problem,
                  const Settings& /*settings*/) { return !problem.objective.quadratic(); },
};

} // namespace zigzag::conjugate_gradient

namespace zigzag {

const Method& conjugateGradient() {
    using namespace conjugate_gradient;
    static const Method method{
        .keyword = "conjugate-gradient",
        .aliases = {"conjugate-gradients", "cg", "gradientes conjugados", "gradiente conjugado",
                    "metoda sdruzenych gradientu", "sdruzene gradienty", "sdruzenych gradientu",
                    "hestenes-stiefel", "linear cg", "nonlinear cg", "nonlinear conjugate gradient",
                    "nonlinear conjugate gradients", "ncg"},
        .variants = {{"fletcher-reeves", &betaRule, "fletcher-reeves"},
                     {"fr", &betaRule, "fletcher-reeves"},
                     {"polak-ribiere", &betaRule, "polak-ribiere"},
                     {"polak-ribiere-polyak", &betaRule, "polak-ribiere"},
                     {"pr", &betaRule, "polak-ribiere"},
                     {"prp", &betaRule, "polak-ribiere"},
                     {"pcg", &setting::preconditioner, "jacobi"}},
        .name = PHRASE("Methods", "Conjugate gradients"),
        .briefName = PHRASE("BriefNames", "Conjugate gradients"),
        .family = PHRASE("Families", "Along conjugate directions"),
        .summary = PHRASE("Methods", "Adds some of the last direction, and solves a quadratic in n steps."),
        .suits = anySmoothFunction,
        .textbook = "Hestenes & Stiefel (1952); Nocedal & Wright, Numerical Optimization, §5.1–5.2",
        .usualLook = RunLook::BlueSquare,
        .settings = withLineSearch({&setting::preconditioner, &setting::omega, &betaRule}),
        .defaults = {usualSearch(Search::Exact)},
        .takes = takes,
        .hasConjugateDirections = true,
        .buildsPolynomial = true,
        .takesLargeSystems = true,
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = chordFigure,
        .quantities = [](const Settings& /*settings*/) { return std::vector{&betaQuantity, &ritzQuantity}; },
        .rateTheorem = [](const Settings& /*settings*/) { return std::optional(chebyshevBound); },
        .drawExercise = [](RandomIntegers& random,
                           int size) { return drawTestedSystem(random, size, hasSmallBeta); },
    };
    return method;
}

} // namespace zigzag
