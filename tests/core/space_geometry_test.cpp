#include "core/geometry/space/graph.h"
#include "core/geometry/space/level_surfaces.h"
#include "core/geometry/space/polytope.h"
#include "tests/core/problems.h"

#include <algorithm>

namespace zigzag {
namespace {

const Box3 cube = Box3::around(Point3::Zero(), Point3::Constant(3));

Point3 doubledArea(const Curve& ring) {
    Point3 sum = Point3::Zero();
    for (std::size_t i = 2; i < ring.size(); ++i) {
        sum += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    }
    return sum;
}

std::vector<WallShape> wallsOf(const std::string& constraints) {
    const Solution solution = solved("minimize x^2 + y^2 + z^2\nsubject to\n" + constraints);
    return wallShapes(solution.problem, *solution.standardForm);
}

bool holds(const Curve& points, const Point3& wanted) {
    return std::any_of(points.begin(), points.end(),
                       [&](const Point3& point) { return (point - wanted).norm() < 1e-6; });
}

TEST(LevelSurfaces, EveryKindLiesOnItsLevelWithinTheBox) {
    for (const std::string f :
         {"x^2 + 2y^2 + 3z^2 + x*y - z", "x^2 + y^2 - z^2", "x^2 + 4y^2 + 0z", "x^2 + y^2 - z", "x + 2y - z",
          "x^2 + y^2 + 10000z^2", "x^4 + y^2 + sin(z)", "x^2 + y^2 - log(z)"}) {
        SCOPED_TRACE(f);
        const Problem problem = problemFrom("minimize f(x, y, z) = " + f + "\nstart: (1, 1, 1)");
        const LevelSurfaces surfaces(problem.objective, diagnose(problem), cube);
        const Point3 through(1, 0.5, 0.75);
        const double level = problem.objective.value(Eigen::VectorXd(through));
        EXPECT_NEAR(surfaces.base() + surfaces.heightAt(through), level, 1e-9);
        const Mesh mesh = surfaces.mesh(surfaces.heightAt(through), through);
        ASSERT_GT(mesh.triangles.size(), 100U);
        for (std::size_t i = 0; i < mesh.vertices.size(); i += 17) {
            const Eigen::VectorXd point = mesh.vertices[i].point;
            const Point3 gradient = problem.objective.gradient(point);
            ASSERT_LT(std::abs(problem.objective.value(point) - level) / gradient.norm(), 0.02);
            ASSERT_GT(mesh.vertices[i].normal.dot(gradient.normalized()), 0.99);
            ASSERT_TRUE(cube.grown(1e-9).contains(mesh.vertices[i].point));
        }
    }
}

TEST(LevelSurfaces, ASphereIsClosedAndItsFrontIsOneRing) {
    const Problem problem = problemFrom("minimize x^2 + y^2 + z^2");
    const Mesh mesh = LevelSurfaces(problem.objective, diagnose(problem), cube).mesh(4, Point3::Zero());
    EXPECT_TRUE(mesh.rim.empty());
    Eigen::ArrayXd upwards(mesh.vertices.size());
    for (Index i = 0; i < upwards.size(); ++i) {
        upwards[i] = mesh.vertices[i].point.z();
    }
    const std::vector<Curve> rings = mesh.ringsAround(upwards);
    ASSERT_EQ(rings.size(), 1U);
    EXPECT_NEAR(std::abs(doubledArea(rings[0]).z()) / 2, 4 * 3.1416, 0.1);
}

TEST(LevelSurfaces, ATinySurfaceIsFoundAndAWildOneIsBounded) {
    const Problem tiny = problemFrom("minimize (x-1)^2 + y^2 + z^2 + z^4");
    EXPECT_GT(LevelSurfaces(tiny.objective, {}, cube).mesh(1e-4, {1.01, 0, 0}).triangles.size(), 100U);
    const Problem wild = problemFrom("minimize sin(1000x*y*z)");
    EXPECT_LT(LevelSurfaces(wild.objective, {}, cube).mesh(0.1, Point3::Zero()).vertices.size(), 15'000U);
}

TEST(Ellipsoid, ItsOutlineIsWhereTheViewGrazesIt) {
    const Problem problem = problemFrom("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]");
    const LevelSurfaces surfaces(problem.objective, diagnose(problem), cube);
    const Ellipsoid ellipsoid = *surfaces.ellipsoid(surfaces.heightAt(Point3::Zero()));
    const Point3 view = Point3(1, 2, 2) / 3;
    for (const Point3& point : ellipsoid.outline(view).whole()) {
        EXPECT_NEAR(problem.objective.value(Eigen::VectorXd(point)), 0, 1e-9);
        EXPECT_NEAR(problem.objective.gradient(Eigen::VectorXd(point)).dot(view), 0, 1e-9);
    }
    EXPECT_TRUE(ellipsoid.hides(ellipsoid.centre - 10 * view, view));
    EXPECT_FALSE(ellipsoid.hides(ellipsoid.centre + 10 * view, view));
    EXPECT_FALSE(ellipsoid.hides(ellipsoid.centre - 0.1 * view, view));
}

TEST(Polytope, ItsVerticesAreFeasibleAndComplete) {
    Dice dice(3);
    for (int trial = 0; trial < 20; ++trial) {
        std::vector<WallShape> walls;
        for (const HalfSpace& side : sidesOf(cube.scaled(0.9))) {
            walls.push_back({side.normal, side.offset, 0});
        }
        for (int cut = 0; cut < 4; ++cut) {
            walls.push_back({toDoubles(dice.vector(3, -4, 4)).normalized(), 1.0 * dice.between(1, 3), 0});
        }
        const auto isFeasible = [&](const Point3& point) {
            return std::all_of(walls.begin(), walls.end(), [&](const WallShape& wall) {
                return wall.normal.dot(point) <= wall.offset + 1e-7;
            });
        };
        const Curve corners = cornersNear(walls, cube);
        EXPECT_TRUE(std::all_of(corners.begin(), corners.end(), isFeasible));
        for (std::size_t triple = 0; triple < 1000; ++triple) {
            const WallShape& a = walls[triple % 10];
            const WallShape& b = walls[triple / 10 % 10];
            const WallShape& c = walls[triple / 100];
            const double volume = a.normal.dot(cross(b.normal, c.normal));
            const Point3 meeting =
                (a.offset * cross(b.normal, c.normal) + b.offset * cross(c.normal, a.normal) +
                 c.offset * cross(a.normal, b.normal)) /
                volume;
            EXPECT_TRUE(std::abs(volume) < 1e-6 || !isFeasible(meeting) || holds(corners, meeting));
        }
    }
}

TEST(Polytope, TheBoxClosesAnUnboundedRegionAndAnEmptyOneHasNoFaces) {
    const std::vector<Face> octant = facesOf(wallsOf("x, y, z >= 0"), cube);
    EXPECT_EQ(octant.size(), 6U);
    EXPECT_EQ(std::count_if(octant.begin(), octant.end(), [](const Face& face) { return face.wall; }), 3);
    EXPECT_TRUE(facesOf(wallsOf("x + y <= 1\nx + y >= 2"), cube).empty());
}

TEST(Polytope, EqualitiesLeaveAPolygonOrASegment) {
    const Curve triangle = facesOf(wallsOf("x + y + z = 2\nx, y, z >= 0"), cube).front().corners;
    EXPECT_EQ(triangle.size(), 3U);
    EXPECT_TRUE(holds(triangle, {2, 0, 0}) && holds(triangle, {0, 2, 0}) && holds(triangle, {0, 0, 2}));
    const Curve segment = facesOf(wallsOf("x + y + z = 2\nx = y\nx, y, z >= 0"), cube).front().corners;
    EXPECT_EQ(segment.size(), 2U);
    EXPECT_TRUE(holds(segment, {1, 1, 0}) && holds(segment, {0, 0, 2}));
}

TEST(Graph, SteepPartsEndAtTheBoxAndUndefinedOnesAreLeftOut) {
    const Problem problem = problemFrom("minimize y^2 - log(x)\nstart: (1, 1)");
    const Mesh mesh = Graph(problem.objective).mesh(cube, Point3::Ones());
    Box3 bounds;
    for (const Mesh::Vertex& vertex : mesh.vertices) {
        ASSERT_NEAR(vertex.point.z(), vertex.point.y() * vertex.point.y() - std::log(vertex.point.x()),
                    1e-12);
        bounds.extend(vertex.point);
    }
    EXPECT_NEAR(bounds.high.z(), 3, 1e-3);
    EXPECT_NEAR(bounds.low.x(), std::exp(-3), 1e-3);
}

TEST(Graph, TheNearWallOfABowlHidesItsBottom) {
    const Problem problem = problemFrom("minimize x^2 + y^2");
    const Graph bowl(problem.objective);
    EXPECT_TRUE(bowl.hides({0, 0}, {1, 0, 0.5}, cube));
    EXPECT_FALSE(bowl.hides({0, 0}, {1, 0, 4}, cube));
    EXPECT_FALSE(bowl.hides({-1.6, 0}, {1, 0, 0.5}, cube));
}

TEST(SpaceClipping, KeepsItsDigitsWithAFarEnd) {
    const std::vector<Curve> kept =
        clipCurve({{0, 1, 0}, {1e150, 1, 1e149}, Point3::Constant(std::nan(""))}, cube);
    ASSERT_EQ(kept.size(), 1U);
    EXPECT_TRUE(holds(kept[0], {3, 1, 0.3}));
}

} // namespace
} // namespace zigzag
