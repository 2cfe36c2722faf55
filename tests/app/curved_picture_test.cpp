#include "app/scene/flat/non_basic_picture.h"
#include "app/scene/flat/plane_picture.h"
#include "app/views/gallery/thumbnail.h"
#include "core/methods/engine/method.h"
#include "core/studies/stretch.h"
#include "core/working/figure.h"
#include "tests/app/window_fixture.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

class CurvedPictures : public WindowFixture {
protected:
    Curve allPointsOf(Role role) const {
        Curve points;
        for (const Line& line : drawn<Line>(role)) {
            points.insert(points.end(), line.points.begin(), line.points.end());
        }
        EXPECT_FALSE(points.empty());
        return points;
    }

    void expectInSight(Role role) const {
        for (const Point3& point : allPointsOf(role)) {
            ASSERT_TRUE(projection().pixelBox().scaled(0.99).contains(projection().pixelOf(point)));
        }
    }
};

TEST_F(CurvedPictures, ADiscIsWholeTintedAndNamed) {
    load("minimize x + y\nsubject to x^2 + y^2 <= 2\nstart: (-0.8, -0.7)");
    expectInSight(Role::Wall);
    for (const Point3& point : allPointsOf(Role::Wall)) {
        ASSERT_NEAR(point.squaredNorm(), 2, 1e-3);
    }
    EXPECT_EQ(labels(Role::Wall).size(), 1);
    EXPECT_FALSE(drawn<Area>(Role::Region).at(0).rings.empty());
    EXPECT_FALSE(hasNonBasicPicture({.solution = document().solution()}));
    expectLabelsApart();
}

TEST_F(CurvedPictures, AnEmptyRegionHatchesItsWalls) {
    load("minimize x\nsubject to\nx^2 + y^2 <= 1\nx + y >= 3");
    EXPECT_TRUE(drawn<Area>(Role::Region).at(0).rings.empty());
    const std::vector<Line> strokes = drawn<Line>(Role::Guide);
    EXPECT_GT(std::count_if(strokes.begin(), strokes.end(),
                            [](const Line& line) {
                                return std::abs(line.points[0].norm() - 1) < 0.01 &&
                                       line.points[1].norm() > 1;
                            }),
              10);
}

TEST_F(CurvedPictures, OneVariableShowsBothEndsOfItsInterval) {
    load("minimize (x - 3)^2\nsubject to x^2 <= 4\nstart: (1)");
    Box3 walls;
    for (const Point3& point : allPointsOf(Role::Wall)) {
        walls.extend(point);
    }
    EXPECT_NEAR(walls.low.x(), -2, 1e-3);
    EXPECT_NEAR(walls.high.x(), 2, 1e-3);
}

TEST_F(CurvedPictures, AnEqualityIsLiftedOntoTheSurface) {
    load("minimize xy\nsubject to x^2 + y^2 = 1\nstart: (1, 0)\nview: surface");
    for (const Point3& point : allPointsOf(Role::Region)) {
        ASSERT_NEAR(point.head<2>().norm(), 1, 0.01);
        ASSERT_NEAR(point.z(), point.x() * point.y(), 1e-9);
    }
}

TEST_F(CurvedPictures, ABallCutByAPlaneHasItsOutlineAndBothNames) {
    load("minimize x + y - z\nsubject to\nx^2 + y^2 + z^2 <= 4\nz <= 1");
    expectInSight(Role::Wall);
    for (const Point3& point : allPointsOf(Role::Wall)) {
        ASSERT_NEAR(point.norm(), 2, 0.02);
        ASSERT_LT(point.z(), 1.001);
    }
    EXPECT_EQ(labels(Role::Wall).size(), 2);
}

TEST_F(CurvedPictures, TwoEqualitiesMeetInABoldCurve) {
    load("minimize x\nsubject to\nx^2 + y^2 + z^2 = 2\nz = x^2 + y^2\nstart: (0, 1, 1)");
    for (const Point3& point : allPointsOf(Role::Region)) {
        ASSERT_NEAR(point.z(), 1, 0.02);
    }
}

TEST(CurvedScenes, AThumbnailShowsTheRegion) {
    for (const char* text : {"minimize x + y\nsubject to x^2 + y^2 <= 2\nmethods: barrier",
                             "minimize x + y + z\nsubject to x^2 + y^2 + z^2 <= 2\nmethods: barrier"}) {
        Thumbnail thumbnail(text, {.thumbnail = true});
        thumbnail.draw({260, 160}, 1);
        ASSERT_TRUE(QTest::qWaitFor([&] { return !thumbnail.image().isNull(); }, 60'000));
        int green = 0;
        for (int i = 0; i < 260 * 160; ++i) {
            const QColor colour = thumbnail.image().pixelColor(i % 260, i / 260);
            green += colour.green() > colour.red() + 12 && colour.green() > colour.blue() ? 1 : 0;
        }
        EXPECT_GT(green, 2000) << text;
    }
}

const std::string underAParabola =
    "minimize (x-2)^2 + 4(y-1)^2\nsubject to\ny >= x^2\nx + y <= 2\nstart: (0, 1)";

std::vector<Shape> shapesAtTheEnd(const Solution& solution, Role role) {
    const PictureState state{.solution = std::make_shared<const Solution>(solution),
                             .position = 1.0 * solution.stepCount()};
    const auto picture = levelSetPicture(state.solution);
    const Projection projection = Projection::flat({{-5, -5}, {5, 5}}, {0, 0, 600, 600}, 1);
    picture->backdrop(state, projection);
    std::vector<Shape> shapes = picture->foreground(state, projection).shapes;
    std::erase_if(shapes, [role](const Shape& shape) { return shape.role != role; });
    return shapes;
}

TEST(CurvedScenes, AFigureLightsAWallWhereItBordersTheRegion) {
    Solution solution = solve(problemFrom(underAParabola));
    Method lighting = solution.runs[0].method();
    lighting.figure = [](const FigureRequest& /*request*/) {
        return Figure{
            .walls = {{{ConstraintId::Kind::Row, 0}, {Figure::Ink::Plain, 5, Figure::Dash::Dashed}}}};
    };
    solution.runs[0].choice.method = &lighting;
    std::vector<Shape> lit = shapesAtTheEnd(solution, Role::BlockingWall);
    std::erase_if(lit,
                  [](const Shape& shape) { return std::get<Line>(shape.form).stroke.style != Qt::DashLine; });
    ASSERT_EQ(lit.size(), 1U);
    const Curve& points = std::get<Line>(lit[0].form).points;
    EXPECT_TRUE(isAt(points.front(), {-2, 4, 0}, 0.01));
    EXPECT_TRUE(isAt(points.back(), {1, 1, 0}, 0.01));
}

TEST(CurvedScenes, OnlyAKktPointGetsItsConeShaded) {
    Solution solution = solve(problemFrom(underAParabola));
    solution.runs[0].iterates.back().residual = solution.runs[0].iterates.back().downhill();
    solution.runs[0].iterates.back().basis = nullptr;
    EXPECT_EQ(shapesAtTheEnd(solution, Role::Cone).size(), 1U);
    solution.runs[0].outcome.reason = StopReason::StepLimit;
    EXPECT_TRUE(shapesAtTheEnd(solution, Role::Cone).empty());
    EXPECT_EQ(shapesAtTheEnd(solution, Role::Residual).size(), 3U);
}

TEST(CurvedScenes, AStretchMovesTheWallsWithThePoints) {
    const auto solution = std::make_shared<const Solution>(solve(problemFrom(underAParabola)));
    const Solution seen = stretched(solution, 1);
    const Eigen::VectorXd x = Point2(0.7, -1.3);
    const Eigen::VectorXd moved =
        seen.stretching->centre + seen.stretching->forward * (x - seen.stretching->centre);
    EXPECT_NEAR(seen.problem.constraints[0].curved->difference.value(moved), -1.3 - 0.49, 1e-12);
}

} // namespace
} // namespace zigzag
