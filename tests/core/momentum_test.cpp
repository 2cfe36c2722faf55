#include "core/methods/common/observed_order.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

TEST(Momentum, TakesItsUsualNumbersFromTheHessianInFractions) {
    // κ = 9: α = 1/8 and β = 1/4 for the ball, α = 1/18 and β = 1/2 for Nesterov.
    const Solution solution = solved("minimize x^2 + 9y^2\nstart: (8, 1)\nmethods: heavy-ball, nesterov");
    EXPECT_EQ(spelled(solution.runs[0].iterates[2].x), "4 1");
    EXPECT_EQ(spelled(solution.runs[1].iterates[2].x), "160/27 0");
    EXPECT_EQ(firstRun("minimize x^4 - 3x^2 + x\nmethods: heavy-ball").steps[0].alpha.toString(), "1/6");
}

TEST(Momentum, ConvergesAtTheRateOfTheRootOfKappa) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        const Solution solution =
            solvedRandomSystem(seed, 4, "methods: heavy-ball, nesterov\nstop: relative-residual < 1e-11");
        const double root = std::sqrt(solution.diagnosis->conditionNumber->toDouble());
        const auto rate = [&](const zigzag::Run& run) {
            return observedOrder(solution, run, run.stepCount()).value().rate;
        };
        EXPECT_NEAR(rate(solution.runs[0]), (root - 1) / (root + 1), 0.04) << seed;
        EXPECT_NEAR(rate(solution.runs[1]), 1 - 1 / root, 0.04) << seed;
    }
}

TEST(Momentum, WithoutAnyItIsSteepestDescent) {
    const Solution solution = solved(
        "minimize x^4 + xy + y^2\nstart: (1, 2)\nstep-size: 1/(k + 9)\nmomentum: 0\nmax-iterations: 3\n"
        "methods: steepest-descent, heavy-ball, nesterov");
    EXPECT_EQ(solution.runs[1].iterates.back().x, solution.runs[0].iterates.back().x);
    EXPECT_EQ(solution.runs[2].iterates.back().x, solution.runs[0].iterates.back().x);
}

TEST(Adaptive, MatchesStepsWorkedByHand) {
    const Solution solution =
        solved("A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: adagrad, rmsprop, adam");
    EXPECT_TRUE(isNear(solution.runs[0].iterates[2].x, {-1.830809464, -1.833103527}, 1e-8));
    EXPECT_TRUE(isNear(solution.runs[1].iterates[2].x, {-1.470274867, -1.498870609}, 1e-8));
    EXPECT_TRUE(isNear(solution.runs[2].iterates[3].x, {-1.700497681, -1.701586865}, 1e-8));
}

TEST(Adaptive, ThePathDoesNotDependOnTheScaleOfEachTerm) {
    Dice dice(5);
    for (const std::string method : {"adagrad", "rmsprop", "adam"}) {
        const std::string rest = "\nstart: (3, -2)\nmax-iterations: 10\nmethods: " + method;
        const zigzag::Run plain = firstRun("minimize x^2 + y^4" + rest);
        const zigzag::Run scaled =
            firstRun("minimize " + std::to_string(dice.between(2, 999)) + "x^2 + y^4/3" + rest);
        EXPECT_LT(norm(plain.iterates.back().x - scaled.iterates.back().x), 1e-7) << method;
    }
}

TEST(ObservedOrder, TellsTheKindsOfConvergenceApart) {
    using Kind = ObservedOrder::Kind;
    const auto observed = [](const std::string& text) {
        const Solution solution = solved(text);
        return observedOrder(solution, solution.runs[0], solution.runs[0].stepCount()).value();
    };
    const ObservedOrder zigzag = observed("minimize x^2 + 9y^2\nstart: (9, 1)");
    EXPECT_EQ(zigzag.kind, Kind::Linear);
    EXPECT_NEAR(zigzag.rate, 0.8, 1e-6);
    EXPECT_NEAR(observed("minimize x^4\nstart: 1\nmethods: newton").rate, 2.0 / 3, 0.01);
    EXPECT_NEAR(observed("minimize x^4 - x\nmethods: golden-section").rate, 0.618, 0.001);
    EXPECT_NEAR(
        observed("minimize exp(x) - 2x\nmethods: sr1(line-search: none)\nstop: residual < 1e-12").order,
        1.618, 0.1);
    EXPECT_EQ(observed("minimize x^2 + 9y^2\nstart: (9, 1)\nmethods: conjugate-gradient").kind, Kind::Finite);
    EXPECT_EQ(observed("minimize x^4\nstart: 1\nstep-size: 0.1").kind, Kind::Sublinear);
    EXPECT_EQ(observed("minimize x^2\nstart: 1\nstep-size: 1.5").kind, Kind::Growing);
}

} // namespace
} // namespace zigzag
