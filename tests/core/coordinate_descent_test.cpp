#include "core/working/figure.h"
#include "tests/core/named_methods.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

const std::string byCoordinates = "\nmethods: coordinate-descent\n";

TEST(CoordinateDescent, TakesTheAxesInTurnAndDownhill) {
    const auto run = firstRun("A = [4 1; 1 3]\nb = [5; 4]" + byCoordinates);
    EXPECT_EQ(spelled(run.iterates[1].x), "5/4 0");
    EXPECT_EQ(spelled(run.iterates[2].x), "5/4 11/12");
    EXPECT_EQ(spelled(run.steps[2].direction), "-1 0");
    EXPECT_EQ(run.steps[2].alpha.toString(), "11/48");
    EXPECT_TRUE(isNear(run.iterates.back().x, {1, 1}, 1e-5));
}

TEST(CoordinateDescent, IdleAxesAreStepsAndNoStall) {
    const auto run = firstRun("minimize x1^2 + x2^2 + x3^2 + x4^2 + (x5 - 1)^2" + byCoordinates);
    ASSERT_EQ(run.stepCount(), 5);
    EXPECT_EQ(run.outcome.reason, StopReason::ZeroResidual);
    EXPECT_EQ(spelled(run.steps[3].direction), "0 0 0 0 0");
    EXPECT_EQ(run.steps[3].alpha.toString(), "0");
    EXPECT_EQ(spelled(run.iterates[5].x), "0 0 0 0 1");
}

TEST(CoordinateDescent, TheStepRuleLooksAtAWholeSweep) {
    // The first step alone is short enough to meet the rule.
    const auto run =
        firstRun("minimize (x - 1.001)^2 + (y - 5)^2 + xy/100\nstart: (1, 0)\nstop: relative-step < 0.01" +
                 byCoordinates);
    EXPECT_FALSE(run.iterates[1].stopValue);
    ASSERT_GE(run.stepCount(), 4);
    EXPECT_DOUBLE_EQ(*run.iterates[3].stopValue,
                     norm(run.iterates[3].x - run.iterates[1].x) / norm(run.iterates[3].x));
}

TEST(CoordinateDescent, ASweepOnAQuadraticIsGaussSeidel) {
    Dice dice(12);
    for (int trial = 0; trial < 30; ++trial) {
        const Index n = dice.between(2, 5);
        const Matrix a = dice.gramMatrix(n, n, 1);
        const Vector b = dice.vector(n, -9, 9);
        Vector x = dice.vector(n, -3, 3);
        const auto run =
            solve(problemOf({a, b}, methodNamed("coordinate-descent"), {.start = x, .maxIterations = 8}))
                .runs[0];
        for (int k = 0; k < run.stepCount(); ++k) {
            const Index i = k % n;
            x[i] += (b[i] - product(a, x)[i]) / a(i, i);
            ASSERT_EQ(run.iterates[k + 1].x, x);
            EXPECT_LE(run.iterates[k + 1].f, run.iterates[k].f);
        }
    }
}

TEST(CoordinateDescent, SearchesAlongTheAxesOfAnySmoothFunction) {
    const auto run = firstRun("maximize -exp(x) + 2x - (y - x)^2 - (z - 1)^2" + byCoordinates);
    EXPECT_EQ(run.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(run.iterates.back().x, {std::log(2), std::log(2), 1}, 1e-5));
    EXPECT_EQ(firstRun("minimize x^2 - y^2\nstart: (1, 1)" + byCoordinates).outcome.status(),
              Status::Unbounded);
}

TEST(CoordinateDescent, ItsFigureIsTheNextAxisUnlessThatIsAsked) {
    const Solution solution = solved("A = [4 1; 1 3]\nb = [5; 4]" + byCoordinates);
    const Notation notation;
    FigureRequest request{.solution = solution, .run = solution.runs[0], .notation = notation, .k = 1};
    const auto ray = std::get<Figure::Ray>(request.run.method().figure(request).marks.at(0));
    EXPECT_EQ(ray.from, Eigen::Vector2d(1.25, 0));
    EXPECT_EQ(ray.direction, Eigen::Vector2d(0, 1));
    request.hidesNextStep = true;
    EXPECT_TRUE(request.run.method().figure(request).marks.empty());
}

} // namespace
} // namespace zigzag
