#include "core/geometry/plane/conjugate_chords.h"
#include "core/geometry/plane/level_map.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/geometry/plane/slice.h"
#include "core/geometry/plane/walls.h"
#include "core/language/writing/bases.h"
#include "core/studies/non_basic_plane.h"
#include "tests/core/problems.h"

#include <numbers>

namespace zigzag {
namespace {

const Plane wholePlane = Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2));

Viewport viewportAround(const Point2& centre, double halfWidth) {
    return {Box2::around(centre, {halfWidth, 0.6 * halfWidth}), halfWidth / 500};
}

bool encloses(const std::vector<Polyline>& rings, const Point2& point) {
    bool inside = false;
    for (const Polyline& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point2 a = ring[i] - point;
            const Point2 b = ring[(i + 1) % ring.size()] - point;
            inside ^= (a.y() > 0) != (b.y() > 0) && a.x() - a.y() * (b.x() - a.x()) / (b.y() - a.y()) > 0;
        }
    }
    return inside;
}

/// To first order, how many pixels the point is from the level.
double pixelsOff(const Objective& f, const Point2& point, double level, const Viewport& viewport) {
    const Eigen::VectorXd x = point;
    return std::abs(f.value(x) - level) / f.gradient(x).norm() / viewport.pixel;
}

/// Every chord in sight hugs its level, and the rings hold just the lower ground.
void expectTrueLevels(const Objective& f, const Viewport& viewport, double tolerance) {
    const auto map = levelMap(f, wholePlane, viewport);
    const std::vector<Level> levels = map->levels(10);
    EXPECT_GE(levels.size(), 5U);
    int chords = 0;
    for (const Level& level : levels) {
        const double value = map->base() + level.height;
        const LevelSet set = map->levelSet(level.height);
        for (const Polyline& curve : set.curves) {
            for (const Polyline& seen : clipPolyline(curve, viewport.box)) {
                for (std::size_t i = 1; i < seen.size() && level.height != 0; ++i, ++chords) {
                    ASSERT_LT(pixelsOff(f, (seen[i - 1] + seen[i]) / 2, value, viewport), tolerance);
                }
            }
        }
        for (int i = 0; i < 49; ++i) {
            const int row = i / 7;
            const Point2 point =
                viewport.box.low + viewport.box.size().cwiseProduct(Point2(i % 7 + 0.4, row + 0.3) / 7);
            if (pixelsOff(f, point, value, viewport) > 3) {
                ASSERT_EQ(encloses(set.below, point), f.value(Eigen::VectorXd(point)) < value)
                    << "f = " << value;
            }
        }
    }
    EXPECT_GT(chords, 3);
}

Objective objectiveOf(const std::string& formula) {
    return problemFrom("minimize f(x, y) = " + formula + "\nstart: (1, 1)").objective;
}

TEST(LevelSets, EveryKindOfConicIsTrueAtEveryZoom) {
    for (const char* formula :
         {"3/2x^2 + 2xy + 3y^2 - 2x + 8y", "-x^2 - 3y^2 + xy", "x^2 - y^2 + 3xy", "xy", "(x + y)^2 - x",
          "-y^2 - x", "(x - 2y)^2", "-x^2", "3x - y", "x^2 + 1000y^2"}) {
        for (const double halfWidth : {1e4, 5.0, 1e-3, 1e-8}) {
            SCOPED_TRACE(std::string(formula) + " at " + std::to_string(halfWidth));
            expectTrueLevels(objectiveOf(formula), viewportAround({1.3, 0.7}, halfWidth), 0.3);
        }
    }
}

TEST(LevelSets, RandomQuadraticsAreTrue) {
    Dice dice(7);
    for (int trial = 0; trial < 40; ++trial) {
        Matrix a(2, 2);
        a << dice.between(-9, 9), dice.between(-9, 9), dice.between(-9, 9), dice.between(1, 9);
        SCOPED_TRACE(trial);
        expectTrueLevels(Objective(Quadratic(a, dice.vector(2, -9, 9)).symmetrised()),
                         viewportAround(toDoubles(dice.vector(2, -5, 5)), std::pow(3.0, dice.between(-6, 4))),
                         0.3);
    }
}

TEST(LevelSets, AnEllipseKeepsItsShapeWhereFHasNoDigitsLeft) {
    const Objective f = objectiveOf("(x - 2)^2 + 4(y + 2)^2 - 10");
    const auto map = levelMap(f, wholePlane, viewportAround({2, -2}, 1e-9));
    const LevelSet set = map->levelSet(map->heightAt({2 + 5e-10, -2}));
    ASSERT_EQ(set.curves.size(), 1U);
    EXPECT_GT(set.curves.front().size(), 50U);
    for (const Point2& point : set.curves.front()) {
        EXPECT_NEAR(std::hypot(point.x() - 2, 2 * (point.y() + 2)), 5e-10, 1e-14);
    }
    EXPECT_TRUE(isLostInBase(map->base(), map->levels(10).back()));
}

TEST(LevelSets, OtherFunctionsAreTraced) {
    for (const char* formula : {"(1 - x)^2 + 10(y - x^2)^2", "x^4 + y^4 + x", "exp(x) + (y - 1)^2"}) {
        SCOPED_TRACE(formula);
        expectTrueLevels(objectiveOf(formula), viewportAround({0.2, 0.5}, 2), 1);
    }
}

TEST(LevelSets, EndWhereFIsUndefined) {
    const Objective f = objectiveOf("sqrt(x) + y^2");
    const LevelSet set = levelMap(f, wholePlane, viewportAround({0, 0}, 3))->levelSet(1);
    ASSERT_FALSE(set.curves.empty());
    for (const Polyline& curve : set.curves) {
        for (const Point2& point : curve) {
            EXPECT_NEAR(f.value(Eigen::VectorXd(point)), 1, 0.05);
        }
    }
}

RegionSection sectionFrom(const std::string& constraints) {
    const Problem problem = problemFrom("minimize x1^2 + x2^2\nsubject to\n" + constraints);
    return sectionOf(wallShapes(problem, standardForm(problem)), wholePlane, Box2::around({0, 0}, {10, 10}));
}

void expectCorners(const Polyline& polygon, const Polyline& wanted) {
    const auto has = [](const Polyline& points, const Point2& point) {
        return std::any_of(points.begin(), points.end(),
                           [&](const Point2& other) { return (other - point).norm() < 1e-6; });
    };
    for (const Point2& corner : wanted) {
        EXPECT_TRUE(has(polygon, corner)) << corner.transpose();
    }
    for (const Point2& corner : polygon) {
        EXPECT_TRUE(has(wanted, corner)) << corner.transpose();
    }
}

TEST(Region, OfTheLectureIsATriangleThatOneWallMisses) {
    const RegionSection section = sectionFrom("3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1, x2 >= 0");
    expectCorners(section.polygon, {{2, 0}, {5, 0}, {3.5, 2.25}});
    ASSERT_EQ(section.traces.size(), 4U);
    EXPECT_FALSE(section.traces[2].edge);
    EXPECT_TRUE(section.traces[3].edge);
}

TEST(Region, MayBeUnboundedThinOrEmpty) {
    expectCorners(sectionFrom("x1 + x2 >= 1\nx1, x2 >= 0").polygon,
                  {{1, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 1}});
    expectCorners(sectionFrom("x1 + 3x2 = 1\nx1, x2 >= 0").polygon, {{1, 0}, {0, 1.0 / 3}});
    expectCorners(sectionFrom("x1 + x2 <= 0\nx1, x2 >= 0").polygon, {{0, 0}});
    EXPECT_TRUE(sectionFrom("x1 + x2 <= 1\nx1 + x2 >= 2").polygon.empty());
}

TEST(Clipping, KeepsTheDirectionOfALineToAHugePoint) {
    const auto segment = clipSegment({{2e200, 1e200}, {0, 0}}, Box2::around({0, 0}, {10, 10}));
    ASSERT_TRUE(segment);
    EXPECT_LT((segment->from - Point2(10, 5)).norm(), 1e-9);
    EXPECT_FALSE(clipSegment({{std::nan(""), 0}, {0, 0}}, Box2::around({0, 0}, {10, 10})));
}

TEST(Slice, HoldsTheWholeZigzagOfTheThreeByThreeExample) {
    const zigzag::Run run = firstRun("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]");
    const auto planeAt = [&](int k) {
        return planeThrough(toDoubles(run.iterates[k].x),
                            {toDoubles(run.steps[k - 1].direction), toDoubles(run.steps[k - 2].direction)},
                            Eigen::Vector3d::Zero(), Eigen::Vector3d(1, 2, -2));
    };
    const Plane plane = planeAt(2);
    for (const Iterate& iterate : run.iterates) {
        EXPECT_LT((plane.pointAt(plane.coordinatesOf(toDoubles(iterate.x))) - toDoubles(iterate.x)).norm(),
                  1e-12);
    }
    EXPECT_LT((plane.coordinatesOf(Eigen::Vector3d(1, 2, -2)) - Point2(3, 0)).norm(), 1e-12);
    EXPECT_TRUE(isSamePlane(plane, planeAt(5)));
}

TEST(NonBasicPlane, MakesEachStepOfWolfesRuleSteepestDescent) {
    const Solution solution = solved("minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n"
                                     "3x1 + 2x2 <= 15\nx1, x2 >= 0\nstart: (3, 0)");
    const zigzag::Run& run = solution.runs.front();
    for (int k = 0; k < run.stepCount(); ++k) {
        const Iterate& iterate = run.iterates[k];
        const Plane plane = nonBasicPlane(*solution.standardForm, iterate);
        const Eigen::VectorXd x = toDoubles(iterate.x);
        const Eigen::VectorXd all = toDoubles(solution.standardForm->withSlacks(iterate.x));
        const Point2 p(all[iterate.basis->nonBasic[0]], all[iterate.basis->nonBasic[1]]);
        EXPECT_LT((plane.coordinatesOf(x) - p).norm(), 1e-12);
        EXPECT_LT((plane.pointAt(p) - x).norm(), 1e-12);
        const Point2 gradient = plane.axes.transpose() * solution.problem.objective.gradient(x);
        EXPECT_LT((gradient - toDoubles(iterate.basis->reducedGradient)).norm(), 1e-12);
        EXPECT_LT((plane.reader * toDoubles(run.steps[k].direction) - toDoubles(iterate.residual)).norm(),
                  1e-12);
    }
}

TEST(Bases, ComeInDictionaryOrderWithoutTheSingularOnes) {
    const StandardForm form =
        standardForm(problemFrom("minimize x1 + x2\nsubject to\nx1 + x2 <= 4\n2x1 + 2x2 >= 1"));
    using Bases = std::vector<std::vector<Index>>;
    EXPECT_EQ(firstBases(form, 12), (Bases{{0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}));
    EXPECT_EQ(firstBases(form, 2), (Bases{{0, 2}, {0, 3}}));
}

TEST(ConjugateChords, EndOnTheLevelSetAndAreBisectedByTheNextDirectionOfCg) {
    const Solution solution =
        solved("A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: conjugate-gradient");
    const zigzag::Run& run = solution.runs.front();
    const Objective& f = solution.problem.objective;
    const Eigen::VectorXd x = toDoubles(run.iterates[1].x);
    const auto chords = conjugateChords(*f.quadratic(), x, toDoubles(run.steps[0].direction),
                                        toDoubles(run.iterates[1].residual), 5);
    ASSERT_EQ(chords.size(), 5U);
    for (const Chord& chord : chords) {
        EXPECT_NEAR(f.value(chord.from), f.value(x), 1e-12);
        EXPECT_NEAR(f.value(chord.to), f.value(x), 1e-12);
        EXPECT_NEAR(((chord.from + chord.to) / 2 - x)
                        .normalized()
                        .dot(toDoubles(run.steps[1].direction).normalized()),
                    1, 1e-12);
    }
}

TEST(RoundNumbers, AreAsShortAsTheToleranceAllows) {
    EXPECT_DOUBLE_EQ(roundStep(0.13), 0.2);
    EXPECT_DOUBLE_EQ(roundStep(600), 1000);
    EXPECT_EQ(tidyNumber(std::numbers::pi, 0.05).toString(), "31/10");
    EXPECT_EQ(tidyNumber(-1.97, 0.05).toString(), "-2");
    EXPECT_EQ(tidyNumber(0.01, 0.05).toString(), "0");
    EXPECT_EQ(digitsToResolve(1.00002, 0.00002), 6);
}

} // namespace
} // namespace zigzag
