#include "tests/app/window_fixture.h"

#include <algorithm>

namespace zigzag {
namespace {

const QString polygon = "minimize (x - 3)^2 + 2(y - 4)^2\nsubject to\nx + 2y <= 7\n2x + y <= 10\nx, y >= "
                        "0\nstart: (1, 0)\nmethods: ";
const QString disc = "minimize (x - 3)^2 + (y - 4)^2\nsubject to x^2 + y^2 <= 4\nstart: (0, 0)\nmethods: ";

class WallFigures : public WindowFixture {
protected:
    void stepThrough(const QString& text, int steps) {
        load(text);
        view().widget().setFocus();
        press(Qt::Key_Right, {}, steps);
    }

    Point3 iterate(int k) {
        const Vector& x = solution().runs[0].iterates[k].x;
        return {x[0].toDouble(), x[1].toDouble(), 0};
    }

    bool hasLabel(Role role, const QString& part) const { return !labels(role).filter(part).isEmpty(); }
};

TEST_F(WallFigures, TheReducedGradientGoesOutOnTheTangentAndComesBack) {
    stepThrough("minimize x\nsubject to x^2 + y^2 = 25\nstart: (4, 3)", 1);
    const std::vector<Arrow> arrows = drawn<Arrow>(Role::Figure);
    ASSERT_EQ(arrows.size(), 2U);
    EXPECT_NEAR((arrows[0].to - arrows[0].from).dot(iterate(0)), 0, 1e-9);
    EXPECT_TRUE(isAt(arrows[1].to, iterate(1)));
    EXPECT_NEAR(arrows[1].from.y(), iterate(1).y(), 1e-9);
    EXPECT_TRUE(hasLabel(Role::Figure, "tangent"));
    EXPECT_TRUE(hasLabel(Role::Callout, "leaves"));
    expectLabelsApart();
}

TEST_F(WallFigures, RosenProjectsOnTheWallAndNamesTheMultiplierThatDropsIt) {
    stepThrough(polygon + "gradient-projection", 1);
    const std::vector<Arrow> arrows = drawn<Arrow>(Role::Figure);
    ASSERT_EQ(arrows.size(), 2U);
    EXPECT_TRUE(isAt(arrows[0].to, {arrows[1].to.x(), 0, 0}));
    EXPECT_FALSE(hasLabel(Role::Callout, "dropped"));
    press(Qt::Key_Right);
    EXPECT_TRUE(hasLabel(Role::Callout, "−16"));
}

TEST_F(WallFigures, TheActiveSetMarksTheMinimiserThatAWallKeepsItFrom) {
    stepThrough(polygon + "active-set", 3);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Figure).at(0).at, {3, 4, 0}));
}

TEST_F(WallFigures, ZoutendijksConeIsTheFeasiblePartOfTheBox) {
    stepThrough(polygon + "zoutendijk", 2);
    const Curve cone = drawn<Area>(Role::Figure).at(0).rings.at(0);
    for (const Point3& corner : cone) {
        EXPECT_LE(corner.x() + 2 * corner.y(), 7 + 1e-6);
    }
    const Point3 tip = drawn<Arrow>(Role::Figure).at(0).to;
    EXPECT_TRUE(std::any_of(cone.begin(), cone.end(),
                            [&](const Point3& corner) { return (corner - tip).norm() < 1e-6; }));
}

TEST_F(WallFigures, FrankWolfesLineEndsAtTheVertexWithTheGap) {
    stepThrough(polygon + "frank-wolfe", 1);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Figure).at(0).at, {0, 3.5, 0}));
    const Curve level = drawn<Line>(Role::Figure).at(1).points;
    for (const Point3& end : level) {
        EXPECT_NEAR(4 * end.x() + 16 * end.y(), 56, 1e-9); // −g = (4, 16)
    }
    EXPECT_TRUE(hasLabel(Role::Figure, "52"));
}

TEST_F(WallFigures, TheProjectedGradientStepsOutAndBack) {
    stepThrough(disc + "projected-gradient(step-size: 0.3)", 1);
    const std::vector<Arrow> arrows = drawn<Arrow>(Role::Figure);
    ASSERT_EQ(arrows.size(), 2U);
    EXPECT_TRUE(isAt(arrows[1].from, {1.8, 2.4, 0}));
    EXPECT_TRUE(isAt(arrows[1].to, {1.2, 1.6, 0}));
}

TEST_F(WallFigures, ABarriersLevelSetsAndCentralPathStayInside) {
    stepThrough(disc + "barrier(weight: 0.02; growth: 3)", 3);
    const std::vector<Line> lines = drawn<Line>(Role::Figure);
    EXPECT_GE(lines.size(), 4U);
    for (const Line& line : lines) {
        for (const Point3& point : line.points) {
            ASSERT_LT(point.norm(), 2 + 1e-3);
        }
    }
    EXPECT_TRUE(hasLabel(Role::Callout, "ρ"));
}

TEST_F(WallFigures, APenaltysLevelSetsGoRoundItsMinimiserOutside) {
    stepThrough(disc + "penalty(weight: 0.1)", 1);
    EXPECT_GT(iterate(1).norm(), 2);
    const auto function = [](const Point3& x) {
        return (x - Point3(3, 4, 0)).squaredNorm() + 0.05 * std::pow(std::max(0.0, x.squaredNorm() - 4), 2);
    };
    const Curve innermost = drawn<Line>(Role::Figure).at(0).points;
    const double rise = function(innermost.front()) - function(iterate(1));
    EXPECT_GT(rise, 0);
    for (const Point3& point : innermost) {
        ASSERT_NEAR(function(point), function(innermost.front()), 0.05 * rise);
    }
}

} // namespace
} // namespace zigzag
