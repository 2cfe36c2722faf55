#include "core/region/linear_program.h"
#include "core/working/working.h"
#include "tests/core/problems.h"

#include <algorithm>

namespace zigzag {
namespace {

using Places = std::vector<Index>;

const std::string lecture =
    "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1, x2 >= 0\n";
const std::string fromTheWall = lecture + "start: (3, 0)\nmethods: ";
const std::string allEight =
    "gradient-projection, active-set, zoutendijk, frank-wolfe, projected-gradient, penalty, barrier, "
    "augmented-lagrangian";

std::string pathOf(const zigzag::Run& run, int steps) {
    std::string path;
    for (int k = 1; k <= steps; ++k) {
        path.append(k > 1 ? ", " : "").append(spelled(run.iterates.at(k).x));
    }
    return path;
}

InputError refusalOf(const std::string& text) {
    return std::get<InputError>(readProblem(text));
}

TEST(GradientProjection, DropsAWallWithoutAStep) {
    const zigzag::Run run = firstRun(fromTheWall + "gradient-projection");
    ASSERT_EQ(run.stepCount(), 3);
    EXPECT_EQ(pathOf(run, 3), "4 0, 4 3/2, 37/10 39/20");
    EXPECT_EQ(quantityOf<Places>(run, "working_set", 0), Places{3});
    EXPECT_EQ(quantityOf<Places>(run, "working_set", 1), Places{});
    EXPECT_EQ(run.steps[1].ratioTest->alphaMax->toString(), "3/32");
    EXPECT_EQ(run.outcome.active.at(0).multiplier.toString(), "1/5");
}

TEST(GradientProjection, LeavesAWallOnceItsDirectionWouldMeetTheRule) {
    const zigzag::Run run = firstRun("minimize x^2 + 10y^2 + (z - 1)^2\nsubject to z >= 0\nstart: (10, 1, "
                                     "0)\nmethods: gradient-projection");
    EXPECT_EQ(run.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(run.iterates.back().x, {0, 0, 1}, 1e-4));
}

TEST(ActiveSet, DropsAWallInAStepOfItsOwn) {
    const zigzag::Run run = firstRun(fromTheWall + "active-set");
    ASSERT_EQ(run.stepCount(), 4);
    EXPECT_EQ(pathOf(run, 4), "4 0, 4 0, 4 3/2, 37/10 39/20");
    EXPECT_EQ(run.iterates[1].residualNorm, 16);
    EXPECT_EQ(quantityOf<Places>(run, "working_set", 1), Places{3});
    EXPECT_EQ(run.steps[2].alpha.toString(), "3/4");
    EXPECT_EQ(quantityOf<Places>(run, "working_set", 3), Places{1});
}

TEST(WorkingSet, AnEqualityThatDependedOnADroppedWallStillHolds) {
    const std::string text =
        "minimize (x - 3)^2 + (y - 1)^2 + z^2\nsubject to\nx + z >= 1\ny - z <= 1\nx + y = 2\n"
        "start: (1, 1, 0)\nmethods: gradient-projection, active-set";
    const Solution solution = solved(text + "\nstop: residual < 1e-9");
    for (const zigzag::Run& run : solution.runs) {
        EXPECT_TRUE(isNear(run.iterates.back().x, {2, 0, 0}, 1e-8));
        for (const Iterate& point : run.iterates) {
            EXPECT_NEAR((point.x[0] + point.x[1]).toDouble(), 2, 1e-14);
        }
    }
}

TEST(Zoutendijk, TakesTheBestCornerOfTheCone) {
    const zigzag::Run run = firstRun(fromTheWall + "zoutendijk");
    EXPECT_EQ(pathOf(run, 4), "21/5 6/5, 88/25 47/25, 457/125 252/125, 37/10 39/20");
    EXPECT_EQ(spelled(run.steps[3].direction), "2/3 -1");
    EXPECT_EQ(run.iterates[0].residualNorm, 18);
}

TEST(FrankWolfe, HeadsForAVertexAndItsGapBoundsTheRest) {
    const zigzag::Run run = firstRun(fromTheWall + "frank-wolfe");
    EXPECT_EQ(spelled(quantityOf<Vector>(run, "vertex", 0)), "7/2 9/4");
    EXPECT_EQ(pathOf(run, 1), "283/82 333/164");
    for (const Iterate& point : run.iterates) {
        EXPECT_LE(point.f.toDouble() + 31.9, point.residualNorm + 1e-12);
    }
    EXPECT_EQ(pathOf(firstRun(fromTheWall + "frank-wolfe(step-size: 2/(k+2))"), 3),
              "7/2 9/4, 9/2 3/4, 4 3/2");
    EXPECT_EQ(firstRun(fromTheWall + "frank-wolfe(step-size: 3)").steps[0].alpha, 1);
    EXPECT_EQ(firstRun("minimize (x - 1)^2 + y^2\nsubject to x, y >= 0\nmethods: frank-wolfe").outcome.reason,
              StopReason::NoVertex);
}

TEST(LinearProgram, ATieGoesToTheSmallestPointOrElseToTheNearest) {
    const Cancelled never = [] { return false; };
    const auto best = [&](const std::string& rows, int first, int second) {
        const Vector cost{{Number(first), Number(second)}};
        const Vector from{{Number(1), Number(1)}};
        const auto v = LinearProgram(wallsOf(problemFrom("minimize x + y\nsubject to " + rows)), from, never)
                           .minimiser(cost, from);
        return v ? spelled(*v) : "none";
    };
    EXPECT_EQ(best("x + y <= 4, x, y >= 0", -1, -1), "0 4");
    EXPECT_EQ(best("x + y <= 4, x >= 0", -1, -1), "0 4");
    EXPECT_EQ(best("x + y <= 4, y >= 0", -1, -1), "2 2");
    EXPECT_EQ(best("x + y <= 4, y >= 0", 1, 0), "none");
    EXPECT_EQ(best("x + y = 2, x, y >= 0", 0, 1), "2 0");
}

TEST(ProjectedGradient, SearchesTowardsTheProjectionOrTakesIt) {
    EXPECT_EQ(pathOf(firstRun(fromTheWall + "projected-gradient"), 2), "283/82 333/164, 147/41 311/164");
    EXPECT_EQ(pathOf(firstRun(fromTheWall + "projected-gradient(step-size: 0.1)"), 2),
              "16/5 8/5, 84/25 48/25");
}

TEST(ProjectedGradient, HalvesItsStepOnACurvedRegion) {
    const zigzag::Run run = firstRun(
        "minimize 3x^2 + 3y^2\nsubject to x^2 + y^2 <= 100\nstart: (1, 0)\nmethods: projected-gradient");
    EXPECT_EQ(quantityOf<Number>(run, "step_size").toString(), "1/4");
    EXPECT_EQ(pathOf(run, 1), "-1/2 0");
    EXPECT_EQ(run.iterates[0].residualNorm, 6);
}

TEST(ProjectedGradient, AStepHalvedToNothingIsNoConvergence) {
    const zigzag::Run run =
        firstRun("minimize -x\nsubject to y <= exp(x)\nstart: (705, 0)\nmethods: projected-gradient");
    EXPECT_EQ(run.outcome.status(), Status::Stalled);
}

TEST(Penalty, ComesFromOutsideInFractions) {
    const zigzag::Run run = firstRun(lecture + "methods: penalty");
    EXPECT_FALSE(run.startMoved);
    EXPECT_FALSE(run.iterates[0].stopValue);
    EXPECT_EQ(run.choice.settings.stop.kind, StopKind::Residual);
    EXPECT_EQ(pathOf(run, 2), "15/4 47/24, 63/17 199/102");
    EXPECT_EQ(spelled(quantityOf<Vector>(run, "multipliers", 2)), "0 10/51 0 0");
    EXPECT_EQ(quantityOf<Number>(run, "weight", 2), 100);
    EXPECT_EQ(
        firstRun(lecture + "methods: penalty\nstop: relative-residual < 1e-6").choice.settings.stop.kind,
        StopKind::RelativeResidual);
}

TEST(Penalty, TriesALargerWeightWhereThereIsNoMinimiser) {
    const zigzag::Run run = firstRun("minimize -20x^2 + y^2\nsubject to x = 1\nmethods: penalty");
    EXPECT_EQ(quantityOf<Number>(run, "weight"), 100);
    EXPECT_EQ(pathOf(run, 1), "5/3 0");
    EXPECT_EQ(
        firstRun("minimize -x^3\nsubject to 0 <= x <= 1\nstart: (1e14)\nmethods: penalty").outcome.reason,
        StopReason::NoSubproblemMinimiser);
    EXPECT_EQ(firstRun("minimize -x - y\nsubject to x - y <= 1\nmethods: penalty").outcome.status(),
              Status::Unbounded);
}

TEST(Penalty, IsNotStoppedByShortStepsWhileItBreaksAConstraint) {
    const zigzag::Run run = firstRun(
        "minimize 1000(x - 3)^2\nsubject to x <= 1\nstart: (3)\nmethods: penalty\nstop: step < 0.01");
    EXPECT_EQ(run.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(run.iterates.back().x, {1}, 0.01));
}

TEST(AugmentedLagrangian, KeepsItsWeightWhileTheViolationFallsFastEnough) {
    const zigzag::Run run = firstRun(lecture + "methods: augmented-lagrangian");
    EXPECT_EQ(pathOf(run, 2), "15/4 47/24, 89/24 281/144");
    EXPECT_EQ(quantityOf<Number>(run, "weight", run.stepCount() - 1), 1);
    const zigzag::Run slow = firstRun("minimize 10x^2\nsubject to x = 1\nmethods: augmented-lagrangian");
    EXPECT_EQ(quantityOf<Number>(slow, "weight", 1), 10);
}

TEST(Barrier, FollowsTheCentralPathFromStrictlyInside) {
    const zigzag::Run run = firstRun("minimize x + 2y\nsubject to x, y >= 0\nmethods: barrier");
    EXPECT_TRUE(run.startMoved);
    EXPECT_GT(run.iterates[0].x.minCoeff(), 0);
    EXPECT_TRUE(isNear(run.iterates[1].x, {1, 0.5}, 1e-14));
    EXPECT_TRUE(isNear(run.iterates[2].x, {0.1, 0.05}, 1e-15));
    EXPECT_TRUE(isNear(quantityOf<Vector>(run, "multipliers", 2), {1, 2}, 1e-13));
    EXPECT_EQ(run.outcome.active.size(), 2U);
    EXPECT_EQ(
        firstRun("minimize x^2 + y^2\nsubject to x + y <= 1, x + y >= 1\nmethods: barrier").outcome.reason,
        StopReason::NoInterior);
}

TEST(ConstrainedMethods, AllEndAtAVertexWithItsMultipliersAndPassTheKktCheck) {
    const Solution solution =
        solved("maximize -(x - 5)^2 - (y - 4)^2\nsubject to\nx + 3y <= 9\n2x + y <= 8\nx, y >= 0\nmethods: " +
               allEight);
    for (const zigzag::Run& run : solution.runs) {
        SCOPED_TRACE(std::string(run.method().keyword));
        ASSERT_EQ(run.outcome.active.size(), 2U);
        EXPECT_NEAR(run.outcome.active[0].multiplier.toDouble(), 0.8, 1e-4);
        EXPECT_NEAR(run.outcome.active[1].multiplier.toDouble(), 1.6, 1e-4);
        const std::vector<Statement> check =
            stepWorking(solution, run, run.stepCount(), {}).back().statements;
        EXPECT_EQ(std::count_if(check.begin(), check.end(),
                                [](const Statement& line) { return line.verdict == Verdict::Holds; }),
                  4);
    }
}

TEST(ConstrainedMethods, TheKktCheckFailsWhereARunIsCutOff) {
    const Solution solution = solved(fromTheWall + "zoutendijk\nmax-iterations: 1");
    const std::vector<Statement> check = stepWorking(solution, solution.runs[0], 1, {}).back().statements;
    ASSERT_EQ(check.size(), 4U);
    EXPECT_EQ(check[0].verdict, Verdict::Fails);
    EXPECT_EQ(check[1].verdict, Verdict::Holds);
}

TEST(ConstrainedMethods, NoRuleStopsOnAWallThatFFallsAwayFrom) {
    const std::string text =
        "minimize x^2 + 10y^2 + (z - 1)^2\nsubject to z >= 0\nstart: (10, 1, 0)\nstop: f-change < 0.01\n";
    EXPECT_GT(firstRun(text + "methods: gradient-projection").iterates.back().x[2], Number(0.9));
}

TEST(ConstrainedMethods, NoneCyclesOnBealesProgram) {
    const std::string beale =
        "minimize -3/4x1 + 150x2 - 1/50x3 + 6x4\nsubject to\n1/4x1 - 60x2 - 1/25x3 + 9x4 <= 0\n"
        "1/2x1 - 90x2 - 1/50x3 + 3x4 <= 0\nx3 <= 1\nx1, x2, x3, x4 >= 0\n";
    for (const zigzag::Run& run :
         solved(beale + "methods: gradient-projection, zoutendijk, frank-wolfe, augmented-lagrangian").runs) {
        EXPECT_EQ(run.outcome.status(), Status::Converged) << run.method().keyword;
        EXPECT_NEAR(run.iterates.back().f.toDouble(), -0.05, 1e-6) << run.method().keyword;
    }
}

TEST(ConstrainedMethods, ARefusalNamesTheMethodsThatSuit) {
    EXPECT_EQ(refusalOf("minimize x + y\nsubject to x^2 + y^2 = 2\nmethods: barrier").suitableMethods,
              "reduced-gradient, projected-gradient, penalty, augmented-lagrangian");
    EXPECT_EQ(refusalOf("minimize x + y\nsubject to x^2 + y^2 <= 2\nmethods: frank-wolfe").line, 3);
    EXPECT_EQ(refusalOf("minimize x + y\nsubject to x, y >= 0\nmethods: active-set").fault,
              InputFault::Unsuitable);
}

} // namespace
} // namespace zigzag
