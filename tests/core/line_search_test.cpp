#include "core/methods/engine/trial_search.h"
#include "tests/core/problems.h"
#include "tests/core/reading.h"

namespace zigzag {
namespace {

const std::string bowl = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";
const std::string banana = "minimize 100(y - x^2)^2 + (1 - x)^2\nstart: (-1.2, 1)\n";

std::string firstTrials(const std::string& text) {
    return spelled(quantityOf<Vector>(firstRun(text), "trials"));
}

TEST(LineSearch, TriesTheStepsThatItsRuleNames) {
    EXPECT_EQ(firstTrials(bowl + "line-search: armijo\nfirst-step: 2\nshrink: 0.3\nsufficient-decrease: 0.4"),
              "2 3/5 9/50");
    EXPECT_EQ(firstTrials(bowl + "line-search: wolfe\nfirst-step: 1/100"), "1/100 1/50");
    EXPECT_EQ(firstTrials(bowl + "line-search: strong-wolfe\ncurvature: 0.1"), "1 1/2 1/4 1/8 3/16");
}

TEST(LineSearch, ATieInArmijosTestPasses) {
    // φ(α) = (1 − 2α)², and at α = 1/2 both sides are 0.
    EXPECT_EQ(firstTrials("minimize x^2\nstart: 1\nline-search: armijo\nsufficient-decrease: 1/2"), "1 1/2");
}

TEST(LineSearch, AnUndefinedTrialIsTooLong) {
    const zigzag::Run run = firstRun("minimize x^2 - ln(x)\nstart: 2\nline-search: armijo");
    EXPECT_EQ(trialsOf(run, 0)->trials[0].verdict, TrialVerdict::Undefined);
    EXPECT_TRUE(isNear(run.iterates.back().x, {std::sqrt(0.5)}, 1e-6));
}

TEST(LineSearch, EveryAcceptedStepMeetsItsConditions) {
    for (const std::string search : {"armijo", "wolfe", "strong-wolfe"}) {
        const std::string head = (banana + "max-iterations: 12\ncurvature: 0.4\nline-search: ")
                                     .append(search)
                                     .append("\nmethods: ");
        for (const std::string method :
             {"steepest-descent", "conjugate-gradient", "newton", "bfgs", "sr1", "gauss-newton"}) {
            const Solution solution = solved(head + method);
            const zigzag::Run& run = solution.runs[0];
            for (int k = 0; k < run.stepCount(); ++k) {
                const Step& step = run.steps[k];
                const Number before = -dot(run.iterates[k].residual, step.direction);
                const Number after = -dot(run.iterates[k + 1].residual, step.direction);
                EXPECT_LE(run.iterates[k + 1].f, run.iterates[k].f + step.alpha * before / 10000)
                    << method << k;
                EXPECT_TRUE(search == "armijo" || after >= before * 2 / 5) << method << k;
                EXPECT_TRUE(search != "strong-wolfe" || after <= -before * 2 / 5) << method << k;
            }
        }
    }
}

TEST(LineSearch, ALargeConstantInFDoesNotStallIt) {
    for (const std::string method :
         {"steepest-descent(line-search: armijo)", "bfgs(line-search: wolfe)", "trust-region"}) {
        const zigzag::Run run =
            firstRun("minimize 1e9 + cosh(x - 1) + x^2 + 3y^2\nstart: (2, 1)\nmethods: " + method);
        EXPECT_EQ(run.outcome.status(), Status::Converged) << method;
    }
}

TEST(LineSearch, AHundredFailuresAreAStallUnlessFFallsForever) {
    EXPECT_EQ(firstRun("minimize x^2\nstart: 1\nline-search: armijo\nfirst-step: 1e40").outcome.reason,
              StopReason::NoTrialPassed);
    EXPECT_EQ(firstRun("minimize x^3\nstart: -1\nline-search: wolfe").outcome.status(), Status::Unbounded);
    EXPECT_EQ(firstRun("minimize x + 2y\nline-search: armijo").outcome.status(), Status::Unbounded);
}

TEST(StepRule, ARunsOwnBeatsTheProblemsAndAtOneLevelTheSizeWins) {
    const auto firstAlpha = [](const std::string& lines) {
        return firstRun(bowl + lines).steps[0].alpha.toString();
    };
    EXPECT_EQ(firstAlpha("step-size: 0.1\nline-search: armijo"), "1/10");
    EXPECT_EQ(firstAlpha("step-size: 0.1\nmethods: steepest-descent(line-search: armijo)"), "1/4");
    EXPECT_EQ(firstAlpha("line-search: armijo\nmethods: steepest-descent(step-size: 0.1)"), "1/10");
    EXPECT_EQ(firstAlpha("line-search: armijo\nmethods: steepest-descent(step-size: exact)"), "13/75");
    EXPECT_EQ(firstAlpha("methods: steepest-descent(line-search: armijo; step-size: 0.1)"), "1/10");
    EXPECT_EQ(firstAlpha("line-search: armijo\nmethods: conjugate-gradient"), "13/75");
}

TEST(StepRule, AFormulaCountsKFromZeroAndMustStayPositive) {
    const zigzag::Run run = firstRun(bowl + "where a = 4\nstep-size: 1/(k + a)");
    EXPECT_EQ(run.steps[0].alpha.toString() + ' ' + run.steps[3].alpha.toString(), "1/4 1/7");
    const zigzag::Run spent = firstRun(bowl + "step-size: (3 - k)/100");
    EXPECT_EQ(spent.outcome.reason, StopReason::BadStepSize);
    EXPECT_EQ(spent.stepCount(), 3);
    expectRefusals({{bowl + "step-size: 1/k", InputFault::Unsuitable, "1/k", 4},
                    {bowl + "step-size: 1/n", InputFault::ExpectedNumber, "1/n", 4}});
}

TEST(StepRule, TheCostCountsEachKindOfEvaluation) {
    const auto cost = [](const std::string& method) {
        const Cost first = firstRun(banana + "methods: " + method).steps[0].cost;
        return std::array{first.values, first.gradients, first.hessians};
    };
    using Counts = std::array<long long, 3>;
    EXPECT_EQ(cost("steepest-descent(step-size: 0.001)"), (Counts{0, 1, 0}));
    EXPECT_EQ(cost("bfgs(line-search: wolfe)"), (Counts{11, 1, 0}));
    EXPECT_EQ(cost("newton"), (Counts{0, 1, 1}));
    EXPECT_EQ(cost("trust-region"), (Counts{1, 1, 1}));
    EXPECT_EQ(cost("nelder-mead"), (Counts{4, 0, 0}));
}

} // namespace
} // namespace zigzag
