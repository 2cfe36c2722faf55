#include "core/geometry/plane/contour_map.h"
#include "core/geometry/plane/region_outline.h"
#include "core/geometry/space/wall_patches.h"
#include "tests/core/problems.h"

#include <gtest/gtest.h>

#include <numbers>

namespace zigzag {
namespace {

using std::numbers::pi;

std::vector<WallShape> shapesOf(const std::string& constraints, const std::string& f = "x + y") {
    const Problem problem = problemFrom("minimize " + f + "\nsubject to\n" + constraints);
    return wallShapes(problem, standardForm(problem));
}

const Plane planeOfXY = Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2));

RegionOutline outlineFrom(const std::string& constraints, const Box2& box = Box2::around({0, 0}, {4, 4})) {
    return regionOutline(shapesOf(constraints), planeOfXY, box);
}

double areaOf(const RegionOutline& outline) {
    double twice = 0;
    for (const Polyline& polygon : outline.polygons) {
        for (std::size_t i = 2; i < polygon.size(); ++i) {
            const Point2 a = polygon[i - 1] - polygon[0];
            const Point2 b = polygon[i] - polygon[0];
            twice += a.x() * b.y() - a.y() * b.x();
        }
    }
    return twice / 2;
}

template <typename Point>
double lengthOfAll(const std::vector<std::vector<Point>>& lines) {
    double length = 0;
    for (const auto& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            length += (line[i] - line[i - 1]).norm();
        }
    }
    return length;
}

double gapTo(const Polyline& points, const Point2& wanted) {
    double gap = std::numeric_limits<double>::infinity();
    for (const Point2& point : points) {
        gap = std::min(gap, (point - wanted).norm());
    }
    return gap;
}

TEST(CurvedRegions, HaveTheirKnownAreas) {
    const std::vector<std::pair<std::string, double>> cases{
        {"x^2 + y^2 <= 4", 4 * pi},
        {"x^2 + y^2 >= 4", 64 - 4 * pi},
        {"x^2 + y^2 <= 4\nx^2 + y^2 >= 1\nx >= 0", 1.5 * pi},
        {"x^2 + y^2 <= 4\nx^2 + y^2 <= 4", 4 * pi},
        {"x^2 + y^2 <= 1\n(x - 1)^2 + y^2 <= 1", 2 * pi / 3 - std::numbers::sqrt3 / 2},
        {"y >= x^2\nx + y <= 2", 4.5},
        {"abs(x) + abs(y) <= 1", 2},
        {"xy >= 0", 32},
        {"y <= sqrt(x)", 16 + 16.0 / 3},
        {"ln(x) + ln(y) >= 0", 15 - std::log(16)},
        {"y <= 1/x", 32},
        {"y <= tan(x)", 32},
        {"x^2 + y^2 = 4", 0},
        {"x^2 + y^2 <= 1\nx + y >= 3", 0},
        {"x^2 + y^2 <= -1", 0},
        {"x^2 + y^2 >= -1", 64},
    };
    for (const auto& [constraints, area] : cases) {
        EXPECT_NEAR(areaOf(outlineFrom(constraints)), area, 0.01) << constraints;
    }
}

TEST(CurvedRegions, WallsMeetInTheirCornerAtAnyZoom) {
    for (const double reach : {2.5, 1e-3, 1e-9}) {
        const RegionOutline outline =
            outlineFrom("y >= x^2\nx + y <= 2", Box2::around({1, 1}, {reach, reach}));
        ASSERT_EQ(outline.walls.size(), 2U);
        for (const WallCurves& curves : outline.walls) {
            ASSERT_EQ(curves.edges.size(), 1U);
            EXPECT_LT(gapTo({curves.edges[0].front(), curves.edges[0].back()}, {1, 1}), 2e-4 * reach);
        }
    }
}

TEST(CurvedRegions, AKinkIsSharpAndAStraightSideHasFewPoints) {
    const Polyline diamond = outlineFrom("abs(x) + abs(y) <= 1").walls.at(0).edges.at(0);
    for (const Point2& corner : Polyline{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
        EXPECT_LT(gapTo(diamond, corner), 0.004);
    }
    EXPECT_LT(diamond.size(), 20U);
}

TEST(CurvedRegions, APoleAJumpAndTheEdgeOfADomainAreNoWalls) {
    const std::vector<std::pair<std::string, std::size_t>> cases{
        {"y <= 1/x", 2}, {"y <= tan(x)", 3}, {"y <= sqrt(x)", 1}, {"y <= ln(x)", 1}, {"y <= atan(1/x)", 2}};
    for (const auto& [constraint, branches] : cases) {
        const std::vector<Polyline> lines = outlineFrom(constraint).walls.at(0).lines;
        EXPECT_EQ(lines.size(), branches) << constraint;
        const WallShape wall = shapesOf(constraint).front();
        for (const Polyline& line : lines) {
            for (const Point2& point : line) {
                EXPECT_LT(wall.distanceTo(point), 0.004) << constraint;
            }
        }
    }
}

TEST(CurvedRegions, MayBeOnlyPointsOrACurve) {
    for (const char* constraints : {"(x - 1)^2 + y^2 <= 0", "x^2 + y^2 <= 1\nx >= 1",
                                    "(x - 1)^2 + y^2 <= 1e-8", "x^2 + y^2 <= 1\n(x - 2)^2 + y^2 <= 1"}) {
        const Polyline specks = outlineFrom(constraints).specks;
        EXPECT_EQ(specks.size(), 1U) << constraints;
        EXPECT_LT(gapTo(specks, {1, 0}), 0.01) << constraints;
    }
    const Polyline two = outlineFrom("x^2 + y^2 = 2\ny = x^2").specks;
    EXPECT_EQ(two.size(), 2U);
    EXPECT_LT(std::max(gapTo(two, {1, 1}), gapTo(two, {-1, 1})), 0.001);
    for (const char* constraints : {"(x^2 + y^2 - 1)^2 <= 0", "x^2 + y^2 <= 1\nx^2 + y^2 >= 1"}) {
        EXPECT_NEAR(lengthOfAll(outlineFrom(constraints).walls.at(0).edges), 2 * pi, 0.05) << constraints;
    }
}

TEST(CurvedRegions, ASmallDiscIsFoundInAWideSearch) {
    const Box2 wide = Box2::around({0, 0}, {500, 500});
    const auto bounds = boundsWithin(shapesOf("(x - 30)^2 + y^2 <= 1"), planeOfXY, wide);
    ASSERT_TRUE(bounds);
    EXPECT_LT((bounds->low - Point2(29, -1)).norm() + (bounds->high - Point2(31, 1)).norm(), 0.05);
    EXPECT_FALSE(boundsWithin(shapesOf("y >= x^2"), planeOfXY, wide));
}

TEST(CurvedRegions, ASliceOfABallIsADisc) {
    const auto sliceAt = [](double z, const std::string& constraints) {
        return areaOf(regionOutline(shapesOf(constraints, "x + y + z"),
                                    Plane::ofVariables(0, 1, Point3(0, 0, z)), Box2::around({0, 0}, {4, 4})));
    };
    EXPECT_NEAR(sliceAt(1, "x^2 + y^2 + z^2 <= 4"), 3 * pi, 0.01);
    EXPECT_NEAR(sliceAt(std::sqrt(2), "z^2 <= 2"), 64, 0.01);
    EXPECT_EQ(sliceAt(1.5, "z^2 <= 2"), 0);
}

TEST(CurvedRegions, ABarriersLevelCurveClosesBesideItsWall) {
    const ContourMap map([](const Point2& p) { return p.x() - std::log(1 - p.squaredNorm()) / 4; },
                         {Box2::around({0, 0}, {2, 2}), 0.01}, 1);
    const std::vector<Polyline> curves = map.levelSet(1).curves; // It comes within 0.0002 of the wall.
    ASSERT_EQ(curves.size(), 1U);
    EXPECT_EQ(curves[0].front(), curves[0].back());
}

double areaOf(const Mesh& mesh) {
    double twice = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Point3& corner = mesh.vertices[a].point;
        twice += cross(mesh.vertices[b].point - corner, mesh.vertices[c].point - corner).norm();
    }
    return twice / 2;
}

const Box3 roomForABall = Box3::around({0, 0, 0}, {2.3, 2.3, 2.3});

TEST(CurvedSolids, ABallCutByAPlaneHasTwoFacesAndOneSeam) {
    const auto patches = regionPatches(shapesOf("x^2 + y^2 + z^2 <= 4\nz <= 1", "x + y + z"), roomForABall);
    ASSERT_EQ(patches.size(), 2U);
    EXPECT_NEAR(areaOf(patches[0].mesh), 12 * pi, 0.1);
    EXPECT_NEAR(areaOf(patches[1].mesh), 3 * pi, 0.05);
    ASSERT_EQ(patches[0].seams.size(), 1U);
    EXPECT_EQ(patches[0].seams[0].wall, 1U);
    EXPECT_NEAR(lengthOfAll(std::vector<Curve>{patches[0].seams[0].points}), 2 * pi * std::sqrt(3), 0.02);
}

TEST(CurvedSolids, TheBoxCutsACylinderOff) {
    const auto patches = regionPatches(shapesOf("x^2 + y^2 <= 1", "x + y + z"), roomForABall);
    ASSERT_EQ(patches.at(0).seams.size(), 2U);
    EXPECT_FALSE(patches[0].seams[0].wall || patches[0].seams[1].wall);
}

TEST(CurvedSolids, TwoSpheresMeetInACircle) {
    const auto walls = shapesOf("x^2 + y^2 + z^2 = 4\nx^2 + y^2 + (z - 2)^2 = 4", "x + y + z");
    EXPECT_NEAR(lengthOfAll(meetingOf(regionPatches(walls, roomForABall).at(0), walls[1])),
                2 * pi * std::sqrt(3), 0.03);
}

TEST(CurvedSolids, HundredsOfWallsAreTracedAndMeshedInBoundedWork) {
    std::string balls;
    for (int i = 0; i < 200; ++i) {
        const std::string angle = "(" + std::to_string(i) + ")";
        balls.append("(x - cos")
            .append(angle)
            .append(")^2 + (y - sin")
            .append(angle)
            .append(")^2 + z^2 <= 9\n");
    }
    const std::vector<WallShape> walls = shapesOf(balls, "x + y + z");
    const Plane equator = Plane::ofVariables(0, 1, Point3::Zero());
    EXPECT_NEAR(areaOf(regionOutline(walls, equator, flattened(roomForABall))), 4 * pi, 0.05);
    EXPECT_FALSE(regionPatches(walls, roomForABall).empty());
}

TEST(CurvedSolids, TheHullOfABallIsSnug) {
    const Box3 hull = hullWithin(shapesOf("x^2 + y^2 + z^2 <= 4", "x + y + z"), roomForABall.scaled(100));
    EXPECT_TRUE(hull.contains(Box3::around({0, 0, 0}, {2, 2, 2})));
    EXPECT_TRUE(roomForABall.contains(hull));
}

} // namespace
} // namespace zigzag
