#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/engine/step_rule.h"
#include "core/solving/solve.h"
#include "core/studies/condition_number_editor.h"
#include "tests/core/named_methods.h"
#include "tests/core/problems.h"

#include <cmath>

namespace zigzag {
namespace {

const std::string lecture = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";

/// By way of the text, as in the window.
Solution conditioned(const std::string& text, double kappa) {
    Problem problem = problemFrom(text);
    const ConditionNumberEditor editor = ConditionNumberEditor::of(problem).value();
    editor.setConditionNumber(problem, kappa);
    editor.setWorstStart(problem, kappa);
    return solved(rewriteProblem(text, problem));
}

TEST(ConditionNumberEditor, WritesShortNumbers) {
    Problem problem = problemFrom(lecture);
    ConditionNumberEditor::of(problem)->setConditionNumber(problem, 10);
    EXPECT_EQ(rewriteProblem(lecture, problem),
              "A = [5.6 7.2; 7.2 16.4]\nb = [-3.2; -18.4]\nstart: (-2, -2)\n");
}

TEST(ConditionNumberEditor, KeepsTheMinimiserTheAxesAndTheSmallestEigenvalue) {
    Dice dice(6);
    for (int trial = 0; trial < 30; ++trial) {
        const Index n = dice.between(2, 4);
        const Matrix a = dice.gramMatrix(n, n, 1) * pow(Number(10), dice.between(-3, 3));
        Problem problem = problemOf(Quadratic(a, product(a, dice.vector(n, -5, 5)) / 7),
                                    methodNamed("conjugate-gradient"), {.start = Vector(n)});
        const Diagnosis before = *diagnose(problem);
        const ConditionNumberEditor editor = *ConditionNumberEditor::of(problem);
        for (const double kappa : {1000.0, 1.0, 2.5, 70.0}) {
            editor.setConditionNumber(problem, kappa);
            const Diagnosis after = *diagnose(problem);
            ASSERT_TRUE(after.isSpd());
            EXPECT_EQ(spelled(*after.solution), spelled(*before.solution));
            EXPECT_NEAR(after.conditionNumber->toDouble() / kappa, 1, 0.01);
            EXPECT_NEAR((after.eigenvalues[0] / before.eigenvalues[0]).toDouble(), 1, 0.01);
            const Eigen::VectorXd axis = before.eigenvectors.col(n - 1);
            const Eigen::VectorXd image = problem.objective.quadratic()->aAsDoubles() * axis;
            EXPECT_NEAR(image.normalized().dot(axis), 1, 1e-3);
        }
    }
}

TEST(ConditionNumberEditor, SteepestDescentSlowsDownAsTheBoundSays) {
    for (const std::string& text :
         {lecture, std::string("maximize 2x - x^2 - y^2"), std::string("minimize x^2 + xy + y^2"),
          std::string("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]")}) {
        for (const double kappa : {2.0, 9.0, 40.0, 120.0}) {
            const Solution solution = conditioned(text, kappa);
            const double promised = std::log(1e-6) / std::log((kappa - 1) / (kappa + 1));
            EXPECT_NEAR(solution.runs[0].stepCount(), promised, 1 + 0.02 * promised) << text;
            EXPECT_EQ(solution.runs[1].stepCount(), 2) << text;
        }
    }
}

TEST(ConditionNumberEditor, NeedsAnSpdMatrixOfTwoRows) {
    for (const char* text : {"A = [2]\nb = [1]", "minimize x^2 - y^2", "minimize x^4 + y^2",
                             "A = [2 1; 0 2]\nb = [1; 1]", "minimize (x + y)^2"}) {
        EXPECT_FALSE(ConditionNumberEditor::of(problemFrom(text))) << text;
    }
}

TEST(RateBound, HoldsInEveryMeasure) {
    Dice dice(7);
    for (int trial = 0; trial < 40; ++trial) {
        const Index n = dice.between(2, 6);
        const Settings settings{.start = dice.vector(n, -9, 9),
                                .maxIterations = 40,
                                .arithmetic = Arithmetic::Floating,
                                .values = {{&setting::preconditioner, trial % 4 < 2 ? 0 : 1}}};
        const Method* method =
            trial % 2 == 0 ? methodNamed("steepest-descent") : methodNamed("conjugate-gradient");
        const Solution solution =
            solve(problemOf(Quadratic(dice.gramMatrix(n, n, 1), dice.vector(n, -9, 9)), method, settings));
        const zigzag::Run& run = solution.runs[0];
        ASSERT_EQ(measuresFor(solution).size(), 4);
        for (const Measure measure : measuresFor(solution)) {
            const RateBound bound = rateBound(solution, run, measure).value();
            for (int k = 0; k <= run.stepCount(); ++k) {
                EXPECT_LE(measureAt(solution, run.iterates[k], measure),
                          bound.initial * std::pow(bound.rate, k) * (1 + 1e-9) + 1e-12);
            }
        }
    }
}

TEST(RateBound, HasTheLecturesNumbersAndIsOnlyGivenWhereItHolds) {
    const Solution solution = solved(lecture);
    const RateBound bound = rateBound(solution, solution.runs[0], Measure::EnergyError).value();
    EXPECT_DOUBLE_EQ(bound.initial, std::sqrt(48));
    EXPECT_DOUBLE_EQ(bound.rate, 5.0 / 9);
    for (const std::string& text :
         {lecture + "step-size: 0.1", lecture + "methods: conjugate-directions",
          std::string("A = [1 0; 0 -2]\nb = [1; 1]"),
          std::string("minimize x^2 + 2y^2\nsubject to x >= 1\nmethods: steepest-descent")}) {
        const Solution other = solved(text);
        EXPECT_FALSE(rateBound(other, other.runs[0], Measure::Residual)) << text;
    }
}

TEST(EigenvalueRange, UnderJacobiIsThatOfTheScaledMatrix) {
    const double coupling = 2 / std::sqrt(18);
    for (const std::string& text : {lecture, std::string("maximize -3/2x^2 - 2xy - 3y^2")}) {
        const EigenvalueRange range =
            eigenvalueRange(solved(text), {.values = {{&setting::preconditioner, 1}}}).value();
        EXPECT_NEAR(range.smallest, 1 - coupling, 1e-12);
        EXPECT_NEAR(range.largest, 1 + coupling, 1e-12);
    }
}

TEST(RunChanges, ARunOwnsOnlyWhatDiffers) {
    Problem problem = problemFrom(lecture);
    Settings settings = problem.settings;
    settings.set(setting::stepSize, Number(1) / 10);
    EXPECT_TRUE(hasRun(problem, *methodNamed("conjugate-gradient"), settings));
    EXPECT_FALSE(hasRun(problem, *methodNamed("steepest-descent"), settings));
    addRun(problem, *methodNamed("steepest-descent"), settings);
    setNumber(problem, 2, setting::stepSize, Number(1) / 5);
    removeRun(problem, 1);
    EXPECT_EQ(rewriteProblem(lecture, problem),
              lecture + "methods: steepest-descent, steepest-descent(step-size: 0.2)\n");
    removeRun(problem, 0);
    removeRun(problem, 0);
    EXPECT_EQ(problem.methods.size(), 1);
}

} // namespace
} // namespace zigzag
