#include "core/solving/exercise.h"

#include "core/methods/common/exercises.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/run_loop.h"

#include <algorithm>

namespace zigzag {
namespace {

constexpr int stepsByHand = 2;

bool hasSmallQuantities(const Run& run, int k) {
    return std::all_of(run.quantities.begin(), run.quantities.end(), [&](const Quantity* quantity) {
        const auto value = quantity->valueAt(run, k);
        const Number* number = value ? std::get_if<Number>(&*value) : nullptr;
        return number == nullptr || isSmall(*number);
    });
}

bool isFitForHand(const Problem& problem) {
    Solution solution{problem, diagnose(problem)};
    if (problem.isConstrained()) {
        solution.standardForm = standardForm(problem);
    }
    MethodChoice choice = problem.methods.front();
    choice.settings.maxIterations = stepsByHand;
    std::size_t bytesLeft = std::numeric_limits<std::size_t>::max();
    const Run run = runMethod(solution, choice, bytesLeft, [] { return false; });
    if (run.stepCount() < stepsByHand) {
        return false;
    }
    bool changesBasis = false;
    for (int k = 0; k < stepsByHand; ++k) {
        const Step& step = run.steps[k];
        if (step.alpha.isZero() || !isSmall(step.alpha) || !allSmall(step.direction) ||
            !hasSmallQuantities(run, k) || !allSmall(run.iterates[k + 1].x)) {
            return false;
        }
        changesBasis = changesBasis || step.basisChange;
    }
    // Without walls, only a problem in two variables may be done so soon.
    const bool isDone = isZero(run.iterates.back().residual);
    return run.method().hasBasis() ? changesBasis : !isDone || problem.size() == stepsByHand;
}

} // namespace

Problem makeExercise(const ExerciseRecipe& recipe) {
    const int size =
        std::clamp(recipe.variables, ExerciseRecipe::fewestVariables, ExerciseRecipe::mostVariables);
    RandomIntegers random(recipe.seed);
    for (;;) {
        if (std::optional<Problem> problem = recipe.method->drawExercise(random, size)) {
            problem->methods = {{recipe.method, problem->settings}};
            if (isFitForHand(*problem)) {
                return std::move(*problem);
            }
        }
    }
}

} // namespace zigzag
