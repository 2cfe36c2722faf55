#include "core/methods/nelder_mead/parts.h"
#include "tests/core/problems.h"
#include "tests/core/reading.h"

#include <numbers>
#include <set>

namespace zigzag {
namespace {

TEST(GoldenSection, KeepsTheMinimiserInAnIntervalThatShrinksByTheGoldenRatio) {
    Dice dice(4);
    for (int draw = 0; draw < 15; ++draw) {
        const int minimiser = dice.between(-40, 40);
        const zigzag::Run run =
            firstRun("minimize |x - a| + (x - a)^4\nwhere a = " + std::to_string(minimiser) +
                     "\nstart: 0.3\nmethods: golden-section");
        EXPECT_EQ(run.outcome.status(), Status::Converged);
        for (int k = 1; k <= run.stepCount(); ++k) {
            const auto ends = quantityOf<Vector>(run, "interval", k);
            EXPECT_TRUE(ends[0] <= minimiser && minimiser <= ends[1]);
            EXPECT_NEAR(run.iterates[k - 1].residualNorm / run.iterates[k].residualNorm, std::numbers::phi,
                        1e-6);
        }
    }
}

TEST(GoldenSection, BracketsByDoublingAndBreaksATieToTheLeft) {
    const auto first = [](const std::string& f) {
        return spelled(
            quantityOf<Vector>(firstRun("minimize " + f + "\nmethods: golden-section"), "interval"));
    };
    EXPECT_EQ(first("(x - 6)^2"), "3 15");
    EXPECT_EQ(first("(x + 1)^2"), "-3 0");
    EXPECT_EQ(first("(x - 0.1)^2"), "-1 1");
    for (int middle = 1; middle < 30; ++middle) {
        const zigzag::Run run = firstRun("minimize (x - a)^2\nwhere a = " + std::to_string(middle) +
                                         "/7\nmethods: golden-section(interval: (0, 2a))");
        EXPECT_LT(run.iterates[0].x[0], Number(middle) / 7);
    }
}

TEST(GoldenSection, DoesNotCallTheEndOfItsIntervalAMinimum) {
    const zigzag::Run run = firstRun("minimize x - ln(x)\nmethods: golden-section(interval: (2, 3))");
    EXPECT_EQ(run.outcome.reason, StopReason::RuleMetAtEdge);
    EXPECT_EQ(run.outcome.point->kind, PointKind::Undecided);
    expectRefusals(
        {{"minimize x^2\ninterval: (2, 1)", InputFault::Unsuitable, "(2, 1)", 2},
         {"minimize x^2 + y^2\nmethods: golden-section", InputFault::Unsuitable, "golden-section", 2}});
}

TEST(NelderMead, FollowsTheTextbooksTriangles) {
    // The worked example of Mathews and Fink, Numerical Methods Using MATLAB.
    const zigzag::Run run = firstRun(
        "minimize x^2 - 4x + y^2 - y - xy\nmethods: nelder-mead(simplex: (0, 0), (1.2, 0), (0, 0.8))");
    EXPECT_EQ(spelled(run.iterates[1].x), "9/5 6/5");
    EXPECT_EQ(spelled(quantityOf<Matrix>(run, "simplex", 2).row(1).transpose()), "3 2/5");
    EXPECT_TRUE(isNear(run.iterates.back().x, {3, 2}, 1e-4));
}

TEST(NelderMead, MakesEveryMoveAndNeverLosesItsBestVertex) {
    Dice dice(6);
    std::set<nelder_mead::Move> moves;
    for (int draw = 0; draw < 20; ++draw) {
        const zigzag::Run run =
            firstRun("minimize sin(3x) + cos(2y) + (x^2 + y^2)/9\nmethods: nelder-mead\nstart: [" +
                     spelled(dice.vector(2, -6, 6)) + "]");
        EXPECT_EQ(run.outcome.point.value().kind, PointKind::Minimum);
        for (int k = 0; k < run.stepCount(); ++k) {
            EXPECT_LE(run.iterates[k + 1].f, run.iterates[k].f);
            moves.insert(nelder_mead::probingOf(run, k).move);
        }
    }
    EXPECT_EQ(moves.size(), 5U);
}

TEST(NelderMead, McKinnonsCollapseIsNoConvergence) {
    // 360x² for x ≤ 0 and 6x² beyond, plus y + y²: the simplex closes in on the origin, and the minimum is
    // (0, −1/2).
    const zigzag::Run run = firstRun("minimize 183x^2 - 177x|x| + y + y^2\n"
                                     "methods: nelder-mead(simplex: (0, 0), (1, 1), ((1 + sqrt(33))/8, (1 - "
                                     "sqrt(33))/8))\nstop: residual < 0.001");
    EXPECT_EQ(run.outcome.reason, StopReason::Collapsed);
}

TEST(NelderMead, RulesOnTheStepAndOnFLookAtTheSimplex) {
    const std::string bowl = "minimize x^2 + 3y^2\nstart: (2, 2)\nmethods: nelder-mead\n";
    const zigzag::Run bySize = firstRun(bowl + "stop: step < 0.01");
    EXPECT_EQ(bySize.iterates.back().stopValue, bySize.iterates.back().residualNorm);
    const zigzag::Run bySpread = firstRun(bowl + "stop: f-change < 0.01");
    const auto& last = nelder_mead::verticesAt(bySpread, bySpread.stepCount());
    EXPECT_EQ(bySpread.iterates.back().stopValue, (last.back().f - last.front().f).toDouble());
    expectRefusals({{bowl + "simplex: (0, 0), (1, 1), (2, 2)", InputFault::Unsuitable, "", 4}});
}

} // namespace
} // namespace zigzag
