#include "core/region/nearest_point.h"
#include "core/working/line_profile.h"
#include "tests/core/problems.h"

#include <algorithm>
#include <numbers>

namespace zigzag {
namespace {

const std::string everyMethod =
    "\nmethods: reduced-gradient, projected-gradient, augmented-lagrangian, penalty";

bool hasNote(const Solution& solution, Note note) {
    return std::count(solution.notes.begin(), solution.notes.end(), note) > 0;
}

Vector firstPoint(const std::string& text) {
    return firstRun(text).iterates.front().x;
}

TEST(CurvedConstraints, TheFirstProblemOfACourseEndsOnTheWallWithItsMultiplier) {
    const Solution solution = solved("minimize x + y subject to x^2 + y^2 <= 1");
    const zigzag::Run& run = solution.runs.at(0);
    const double half = std::numbers::sqrt2 / 2;
    EXPECT_EQ(run.stepCount(), 1);
    EXPECT_EQ(run.choice.settings.stop.kind, StopKind::Residual);
    EXPECT_TRUE(isNear(run.iterates[1].x, {-half, -half}, 1e-14));
    EXPECT_NEAR(run.outcome.active.at(0).multiplier.toDouble(), half, 1e-14);
    EXPECT_TRUE(solution.knownConvex);
    EXPECT_FALSE(hasNote(solution, Note::StationaryOnly));
}

TEST(CurvedConstraints, AStepInsideTheRegionStaysInFractions) {
    const zigzag::Run run = firstRun("minimize (x - 1)^2 + 2y^2\nsubject to x^2 + y^2 <= 9\nstart: (-2, 2)");
    EXPECT_EQ(run.steps[0].alpha.toString(), "25/82");
    EXPECT_EQ(spelled(run.iterates[1].x), "-7/41 -18/41");
    EXPECT_NEAR(run.steps[0].ratioTest->alphaMax->toDouble(), (28 + std::sqrt(884.0)) / 100, 1e-14);
}

TEST(CurvedConstraints, TheBasisChangesAtEachSideOfACircle) {
    const Solution solution = solved("minimize x\nsubject to x^2 + y^2 = 25\nstart: (4, 3)");
    const zigzag::Run& run = solution.runs[0];
    ASSERT_EQ(run.stepCount(), 3);
    EXPECT_EQ(spelled(run.iterates[0].basis->reducedGradient), "-3/4");
    EXPECT_EQ(spelled(run.steps[0].direction), "-9/16 3/4");
    EXPECT_EQ(run.steps[0].basisChange->enters, 1);
    EXPECT_EQ(run.steps[1].basisChange->enters, 0);
    EXPECT_TRUE(isNear(run.iterates.back().x, {-5, 0}, 1e-9));
    ASSERT_FALSE(run.steps[0].waypoints.empty());
    for (const Vector& point : run.steps[0].waypoints) {
        EXPECT_NEAR(norm(point), 5, 1e-13);
    }
    // φ is f on the circle, and not on the tangent.
    EXPECT_NEAR(LineProfile(solution, run, 0).rise(4.0 / 3), 3 - 4, 1e-13);
    EXPECT_EQ(run.outcome.point->kind, PointKind::Minimum);
    EXPECT_TRUE(hasNote(solution, Note::StationaryOnly));
}

TEST(CurvedConstraints, AStepStopsAtASmallObstacleFarAway) {
    const zigzag::Run run =
        firstRun("minimize (x - 100)^2 + y^2\nsubject to (x - 50)^2 + y^2 >= 0.0001\nstart: (0, 0)");
    EXPECT_TRUE(isNear(run.iterates[1].x, {49.99, 0}, 1e-9));
    EXPECT_EQ(run.outcome.point->kind, PointKind::Saddle);
}

TEST(CurvedConstraints, TheLagrangianTellsTheTopOfACircleFromItsBottom) {
    const std::string circle = "minimize y\nsubject to x^2 + y^2 = 1\nstart: ";
    EXPECT_EQ(firstRun(circle + "(0, 1)").outcome.point->kind, PointKind::Maximum);
    EXPECT_EQ(firstRun(circle + "(0, -1)").outcome.point->kind, PointKind::Minimum);
}

TEST(CurvedConstraints, AnInfeasibleStartMovesToTheNearestPointAndOfManyToTheLowest) {
    EXPECT_TRUE(isNear(firstPoint("minimize x\nsubject to x^2 + y^2 <= 25\nstart: (6, 8)"), {3, 4}, 1e-13));
    EXPECT_TRUE(isNear(firstPoint("minimize 3x + 4y\nsubject to x^2 + y^2 = 25"), {-3, -4}, 1e-9));
    EXPECT_TRUE(isNear(firstPoint("maximize y\nsubject to x^2/4 + y^2 = 1"), {0, 1}, 1e-9));
    EXPECT_TRUE(isNear(firstPoint("minimize y\nsubject to x^2/4 + y^2 = 1"), {0, -1}, 1e-9));
    EXPECT_TRUE(isNear(firstPoint("minimize x + 4y\nsubject to ln(x) + ln(y) >= 0"), {1, 1}, 1e-9));
}

TEST(CurvedConstraints, NoRandomFeasiblePointIsNearerThanTheProjectionOnAConvexRegion) {
    const std::vector<Wall> walls =
        wallsOf(problemFrom("minimize x\nsubject to\nx^2 + 3y^2 <= 12\ny >= exp(x) - 2\nx + y >= -3"));
    const Cancelled never = [] { return false; };
    Dice dice(7);
    Vector other(2);
    for (int trial = 0; trial < 200; ++trial) {
        const Vector start = dice.vector(2, -9, 9);
        const Vector nearest = std::get<Vector>(nearestPoint(walls, start, never));
        EXPECT_LE(dot(start - nearest, other - nearest).toDouble(), 1e-10) << spelled(start);
        other = nearest;
    }
}

TEST(CurvedConstraints, AnEmptyRegionIsProvedOnlyWhereConvexityAllows) {
    for (const zigzag::Run& run :
         solved("minimize x\nsubject to\nx^2 + y^2 <= 1\nx + y >= 3\ny <= 9" + everyMethod).runs) {
        EXPECT_EQ(run.outcome.reason, StopReason::EmptyRegion) << run.method().keyword;
        EXPECT_EQ(run.outcome.conflict.size(), 2U);
        EXPECT_EQ(run.stepCount() > 0, run.method().worksFrom == WorksFrom::Subproblems);
    }
    for (const zigzag::Run& run :
         solved("minimize x^2 + y^2\nsubject to sin(x) + cos(y) >= 3" + everyMethod).runs) {
        EXPECT_EQ(run.outcome.reason, StopReason::NoPointFound) << run.method().keyword;
    }
}

TEST(CurvedConstraints, FallingForEverIsUnboundedAlongALineAndAlongACurve) {
    for (const char* relation : {">=", "="}) {
        const std::string text =
            std::string("minimize -y\nsubject to y ") + relation + " x^2\nstart: (1, 1)\n";
        for (const zigzag::Run& run :
             solved(text + "methods: reduced-gradient, penalty, augmented-lagrangian").runs) {
            EXPECT_EQ(run.outcome.status(), Status::Unbounded) << relation << run.method().keyword;
        }
    }
}

TEST(CurvedConstraints, ACuspHasDependentNormals) {
    const zigzag::Run run = firstRun("minimize (x - 2)^2 + y^2\nsubject to\ny <= (1 - x)^3\nx, y >= 0");
    EXPECT_TRUE(isNear(run.iterates.back().x, {1, 0}, 1e-4));
    EXPECT_TRUE(run.outcome.hasDependentNormals);
    EXPECT_FALSE(firstRun("minimize x\nsubject to x^2 + y^2 <= 1").outcome.hasDependentNormals);
}

TEST(CurvedConstraints, AnEqualityTypedTwiceIsNoObstacle) {
    for (const zigzag::Run& run :
         solved("minimize x + y\nsubject to\nx^2 + y^2 = 2\n3x^2 + 3y^2 = 6\nstart: (1.4, -0.2)" +
                everyMethod)
             .runs) {
        EXPECT_EQ(run.outcome.status(), Status::Converged) << run.method().keyword;
        EXPECT_TRUE(isNear(run.iterates.back().x, {-1, -1}, 1e-5));
    }
}

TEST(SteepWall, ARootThatFallsToASlantedWallIsFollowedAlongIt) {
    for (const char* start : {"(0, 0)", "(1, 1)", "(1, 3)", "(0.3, 2.2)"}) {
        const std::string rest =
            std::string("\nsubject to x + y <= 4, x, y >= 0\nstart: ") + start +
            "\nmethods: reduced-gradient, reduced-gradient(direction: conjugate), gradient-projection";
        for (const zigzag::Run& run : solved("minimize sqrt(4 - x - y)" + rest).runs) {
            EXPECT_EQ(run.outcome.status(), Status::Converged) << start;
            EXPECT_NEAR(run.iterates.back().f.toDouble(), 0, 1e-7);
        }
        for (const zigzag::Run& run :
             solved("minimize sqrt(4 - x - y) + (x - 3)^2 + (y - 2)^2" + rest).runs) {
            EXPECT_EQ(run.outcome.status(), Status::Converged) << start;
            EXPECT_TRUE(isNear(run.iterates.back().x, {2.5, 1.5}, 1e-5)) << start;
        }
    }
}

} // namespace
} // namespace zigzag
