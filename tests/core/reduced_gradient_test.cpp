#include "core/methods/reduced_gradient/parts.h"
#include "core/region/nearest_point.h"
#include "tests/core/named_methods.h"
#include "tests/core/problems.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using namespace reduced_gradient;

const std::string lecture = "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n"
                            "3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1, x2 >= 0\n";

/// Such as "34 14 12", with the variables numbered from 1.
std::string basesOf(const Run& run) {
    std::string history;
    std::string last;
    for (const Iterate& iterate : run.iterates) {
        std::string basis;
        for (const Index variable : iterate.basis->basic) {
            basis += std::to_string(variable + 1);
        }
        history += basis == last ? "" : (history.empty() ? "" : " ") + basis;
        last = basis;
    }
    return history;
}

TEST(ReducedGradient, TheFirstBasisDecidesThePath) {
    const auto automatic = firstRun(lecture + "start: (3, 0)");
    EXPECT_EQ(basesOf(automatic), "34 14 12");
    EXPECT_EQ(automatic.stepCount(), 5);
    EXPECT_TRUE(isNear(automatic.iterates[2].x, {3.4243, 2.1069}, 1e-4));
    EXPECT_EQ(spelled(automatic.iterates.back().x), "37/10 39/20");

    const auto users = firstRun(lecture + "start: (3, 0)\nbasis: x1, x2");
    EXPECT_EQ(basesOf(users), "12");
    EXPECT_EQ(users.stepCount(), 7);
    EXPECT_EQ(basesOf(firstRun(lecture + "start: (3, 0)\nbasis: x1, x3")), "13 14 12");
}

TEST(ReducedGradient, RecordsTheWorkOfAStep) {
    const auto run = firstRun(lecture + "start: (3, 0)");
    const Step& step = run.steps[0];
    EXPECT_EQ(spelled(run.iterates[0].basis->reducedGradient), "-2 -16");
    EXPECT_EQ(spelled(step.details.find<Change>()->ofAll), "2 16 -26 -38");
    ASSERT_EQ(step.ratioTest->ratios.size(), 2U);
    EXPECT_EQ(step.ratioTest->ratios[1].value.toString(), "3/19");
    EXPECT_EQ(step.ratioTest->alphaMax->toString(), "3/26");
    EXPECT_EQ(step.ratioTest->alphaStar->toString(), "65/514");
    EXPECT_EQ(step.basisChange->leaves, 2);
    EXPECT_EQ(step.basisChange->enters, 0);
    ASSERT_EQ(run.outcome.active.size(), 1U);
    EXPECT_EQ(spelled(run.outcome.active[0].normal), "3 2");
    EXPECT_EQ(run.outcome.active[0].multiplier.toString(), "1/5");
}

TEST(ReducedGradient, DoesNotCycleOnBealesProgram) {
    for (const std::string arithmetic : {"exact", "floating"}) {
        const auto run =
            firstRun("minimize -3/4x1 + 20x2 - 1/2x3 + 6x4\nsubject to\n"
                     "1/4x1 - 8x2 - x3 + 9x4 <= 0\n1/2x1 - 12x2 - 1/2x3 + 3x4 <= 0\nx3 <= 1\n"
                     "x1, x2, x3, x4 >= 0\nbasis: x5, x6, x7\ndirection: convex-simplex\narithmetic: " +
                     arithmetic);
        EXPECT_EQ(run.steps[0].details.find<Change>()->pivotRule, PivotRule::Usual);
        EXPECT_EQ(run.steps[1].details.find<Change>()->pivotRule, PivotRule::Bland);
        EXPECT_TRUE(isNear(run.iterates.back().x, {1, 0, 1, 0}, 1e-14));
    }
}

TEST(ReducedGradient, MovesAnInfeasibleStartToTheNearestPoint) {
    const Solution solution = solved(lecture + "start: (1, 3)");
    EXPECT_EQ(spelled(solution.runs[0].iterates[0].x), "40/13 21/13");
    EXPECT_EQ(solution.notes, std::vector{Note::StartInfeasible});
}

TEST(ReducedGradient, NamesOnlyTheConstraintsThatConflict) {
    const Solution solution =
        solved("minimize x^2 + y^2\nsubject to\nx - y >= 50\nx + y <= -1\nx <= 90\nx, y >= 0");
    using Kind = ConstraintId::Kind;
    const std::vector<ConstraintId>& conflict = solution.runs[0].outcome.conflict;
    EXPECT_EQ(solution.runs[0].outcome.reason, StopReason::EmptyRegion);
    EXPECT_EQ(conflict.size(), 3U);
    EXPECT_EQ(std::count(conflict.begin(), conflict.end(), ConstraintId{Kind::Row, 2}), 0);
    EXPECT_FALSE(solution.target);
    EXPECT_EQ(firstRun("minimize x^2 + y^2\nsubject to\nx + y = 1\n2x + 2y = 3").outcome.conflict.size(), 2U);
}

TEST(ReducedGradient, GivesTheRayOfAnUnboundedProgram) {
    const Outcome outcome = firstRun("minimize -x1 - x2\nsubject to\nx1 - x2 <= 1\nx1, x2 >= 0").outcome;
    EXPECT_EQ(outcome.reason, StopReason::FallsForever);
    EXPECT_EQ(spelled(*outcome.ray), "1 1");
}

TEST(ReducedGradient, IsNotFooledByASteepStartOrAScaledRow) {
    const auto steep = firstRun("minimize 1e9x + (y - 1)^2\nsubject to\nx >= 0\nstart: (1, 0)");
    EXPECT_TRUE(isNear(steep.iterates.back().x, {0, 1}, 1e-6));
    const auto scaled = firstRun("minimize (x - 1)^4 + x^2\nsubject to\n1e9x <= 5e9\nstart: (5)");
    EXPECT_TRUE(isNear(scaled.iterates.back().x, {0.410245}, 1e-5));
}

TEST(ReducedGradient, NeverCallsWolfesJamConverged) {
    const auto run = firstRun("minimize 4/3(x^2 - xy + y^2)^0.75 - z\nsubject to\nz <= 100\nx, y, z >= 0\n"
                              "start: (0, 0.25, 0.5)");
    EXPECT_EQ(run.outcome.status() == Status::Converged, run.iterates.back().x[2].toDouble() > 99.99);
}

TEST(ReducedGradient, CopesWithWallsWhereFHasNoGradient) {
    const auto entropy = firstRun("minimize x*log(x) + y*log(y) + z*log(z)\nsubject to\nx + y + z = 1\n"
                                  "x, y, z >= 0\nstart: (5, 0.1, 0.1)\ndirection: conjugate");
    EXPECT_EQ(entropy.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(entropy.iterates.back().x, {1.0 / 3, 1.0 / 3, 1.0 / 3}, 1e-5));

    const auto root =
        firstRun("minimize sqrt(x) + (y - 2)^2\nsubject to\nx + y <= 5\nx, y >= 0\nstart: (1, 1)");
    EXPECT_EQ(root.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(root.iterates.back().x, {0, 2}, 1e-6));

    EXPECT_EQ(firstRun("minimize log(x)\nsubject to\nx >= 0\nstart: (1)").outcome.reason,
              StopReason::FallsForever);
    EXPECT_EQ(firstRun("minimize log(x)\nsubject to\nx <= -1\nstart: (1)").outcome.reason,
              StopReason::UndefinedStart);
}

TEST(ReducedGradient, LandsExactlyOnABoundInFloatingPoint) {
    const auto box = firstRun("minimize (x - 7)^2 + 3(y + 1)^2\nsubject to\nx <= 0.3\n3y >= 0.3\n"
                              "start: (-1.7, 2.9)\narithmetic: floating");
    EXPECT_TRUE(isNear(box.iterates.back().x, {0.3, 0.1}, 0));
    const auto root = firstRun("minimize sqrt(4 - x) + (y - 1)^2\nsubject to\nx <= 4\nstart: (1, 3)");
    EXPECT_EQ(root.outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(root.iterates.back().x, {4, 1}, 1e-6));
}

TEST(ReducedGradient, StaysInsideAfterAStepFromFarAway) {
    const auto run = firstRun("minimize x^2 + 2y^2\nsubject to\nx + y >= 1\nx, y >= 0\n"
                              "start: (1e15, 1e14)\narithmetic: floating");
    EXPECT_TRUE(isNear(run.iterates.back().x, {2.0 / 3, 1.0 / 3}, 1e-6));
}

TEST(ReducedGradient, HasAnExactTargetHoweverEarlyItStops) {
    EXPECT_EQ(spelled(solved(lecture + "start: (3, 0)\nmax-iterations: 1").target->x), "37/10 39/20");
    EXPECT_EQ(spelled(solved(lecture + "methods: conjugate-gradient").target->x), "37/10 39/20");
}

/// A convex program on a bounded region. Many of its walls meet in one point, so that corners are degenerate.
Problem randomProgram(Dice& dice, Settings settings) {
    const Index n = dice.between(2, 5);
    const Vector corner = dice.vector(n, 0, 2);
    settings.start = dice.between(0, 1) == 0 ? corner : dice.vector(n, -4, 6);
    const Matrix a = dice.gramMatrix(n, dice.between(0, static_cast<int>(n)), 0);
    Problem problem = problemOf({a, dice.vector(n, -9, 9)}, methodNamed("reduced-gradient"), settings);
    for (int rows = dice.between(1, 7); rows > 0; --rows) {
        const Vector row = dice.vector(n, -3, 3) / Number(dice.between(1, 3));
        const int kind = dice.between(0, 8);
        const int room = std::max(0, dice.between(-3, 3));
        if (kind == 0) {
            problem.constraints.push_back({row, Relation::Equal, dot(row, corner)});
        } else if (kind % 2 == 0) {
            problem.constraints.push_back({row, Relation::LessOrEqual, dot(row, corner) + room});
        } else {
            problem.constraints.push_back({row, Relation::GreaterOrEqual, dot(row, corner) - room});
        }
    }
    problem.constraints.push_back({Vector::Constant(n, 1), Relation::LessOrEqual, 12});
    for (Index j = 0; j < n; ++j) {
        problem.nonNegative[j] = dice.between(0, 3) > 0;
        if (!problem.nonNegative[j]) {
            problem.constraints.push_back({Vector::Unit(n, j), Relation::GreaterOrEqual, -2});
        }
    }
    return problem;
}

void expectFeasibleDescent(const Solution& solution) {
    const StandardForm& form = *solution.standardForm;
    const Run& run = solution.runs[0];
    for (int k = 0; k <= run.stepCount(); ++k) {
        const Iterate& iterate = run.iterates[k];
        Vector x(form.columns());
        x << iterate.x, iterate.basis->slack;
        ASSERT_LE(norm(product(form.a, x) - form.b), isExact(x) ? 0 : 1e-10) << "at step " << k;
        for (Index j = 0; j < x.size(); ++j) {
            ASSERT_TRUE(!form.nonNegative[j] || x[j].sign() >= 0) << "at step " << k;
        }
        if (k > 0) {
            ASSERT_LE(iterate.f.toDouble(), run.iterates[k - 1].f.toDouble() + 1e-10) << "at step " << k;
            const auto blocking = run.steps[k - 1].blocking();
            ASSERT_TRUE(!blocking || x[*blocking].isZero()) << "at step " << k;
        }
    }
}

void expectKkt(const Solution& solution, double tolerance) {
    const Run& run = solution.runs[0];
    const Vector& x = run.iterates.back().x;
    const std::vector<Wall> walls = wallsOf(solution.problem);
    Vector balance = solution.problem.minimised().gradient(x);
    for (const ActiveConstraint& active : run.outcome.active) {
        const Wall& wall = *std::find_if(walls.begin(), walls.end(),
                                         [&](const Wall& w) { return w.id == active.constraint; });
        EXPECT_TRUE(wall.isEquality || active.multiplier.sign() >= 0);
        EXPECT_NEAR(wall.excess(x).toDouble(), 0, 1e-9);
        balance += active.normal * active.multiplier;
    }
    EXPECT_LE(norm(balance), tolerance);
}

class RandomPrograms : public testing::TestWithParam<std::tuple<DirectionRule, BasisRule, Arithmetic>> {};

TEST_P(RandomPrograms, StayFeasibleDescendAndEndAtKktPoints) {
    const auto [direction, basis, arithmetic] = GetParam();
    const int programs = 40;
    int converged = 0;
    for (int seed = 0; seed < programs; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Dice dice(seed);
        const Solution solution =
            solve(randomProgram(dice, {.stop = {StopKind::RelativeResidual, Number(1e-8)},
                                       .maxIterations = 200,
                                       .arithmetic = arithmetic,
                                       .values = {{&directionRule, static_cast<int>(direction)},
                                                  {&basisRule, static_cast<int>(basis)}}}));
        expectFeasibleDescent(solution);
        ASSERT_TRUE(solution.target);
        const Status status = solution.runs[0].outcome.status();
        if (status == Status::Converged) {
            ++converged;
            expectKkt(solution, 1e-4);
            EXPECT_NEAR(solution.runs[0].iterates.back().f.toDouble(), solution.target->f.toDouble(), 1e-5);
        } else {
            EXPECT_TRUE(status == Status::IterationLimit || status == Status::Stalled);
        }
    }
    EXPECT_GE(converged, programs * 3 / 4);
}

INSTANTIATE_TEST_SUITE_P(EveryRule, RandomPrograms,
                         testing::Combine(testing::Values(DirectionRule::Wolfe, DirectionRule::McCormick,
                                                          DirectionRule::ConvexSimplex,
                                                          DirectionRule::Conjugate),
                                          testing::Values(BasisRule::WhenBlocked, BasisRule::Largest),
                                          testing::Values(Arithmetic::Exact, Arithmetic::Floating)));

TEST(NearestPoint, IsNearestOrNamesAMinimalConflict) {
    const Cancelled never = [] { return false; };
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Dice dice(seed);
        std::vector<Wall> walls;
        walls.reserve(6);
        for (Index i = 0; i < 6; ++i) {
            walls.push_back(
                {{ConstraintId::Kind::Row, i}, dice.vector(3, -2, 2), dice.between(-3, 3), i == 5});
        }
        const Vector start = dice.vector(3, -5, 5);
        const auto result = nearestPoint(walls, start, never);
        if (const auto* x = std::get_if<Vector>(&result)) {
            // Every other point of the region lies at an obtuse angle, seen from the nearest one.
            const Vector other = std::get<Vector>(nearestPoint(walls, dice.vector(3, -9, 9), never));
            EXPECT_TRUE(isExact(*x) && isInside(walls, *x));
            EXPECT_LE(dot(start - *x, other - *x).sign(), 0);
            continue;
        }
        const auto& conflict = std::get<Conflict>(result).walls;
        std::erase_if(walls, [&](const Wall& wall) {
            return std::count(conflict.begin(), conflict.end(), wall.id) == 0;
        });
        EXPECT_TRUE(std::holds_alternative<Conflict>(nearestPoint(walls, start, never)));
        for (Index i = 0; i < std::ssize(walls); ++i) {
            std::vector<Wall> fewer = walls;
            fewer.erase(fewer.begin() + i);
            EXPECT_TRUE(std::holds_alternative<Vector>(nearestPoint(fewer, start, never)));
        }
    }
}

TEST(ReducedGradient, DoesNotStartAtInfinity) {
    const zigzag::Run run = firstRun("min x^2 + y^2 s.t. 1e-320y >= 6, x >= 0");
    EXPECT_EQ(run.outcome.status(), Status::Diverged);
    EXPECT_TRUE(isNear(run.iterates.back().x, {0, 0}, 0));
}

} // namespace
} // namespace zigzag
