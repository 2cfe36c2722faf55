#include "app/export/picture_export.h"
#include "app/picture/turntable.h"
#include "core/geometry/space/space_clipping.h"
#include "tests/app/window_fixture.h"

#include <QTemporaryDir>

namespace zigzag {
namespace {

const QString lecture = "A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]";
const QString bowl = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)";
const QString polytope = "minimize (x1-3)^2 + 2(x2-3)^2 + (x3-2)^2\nsubject to\nx1 + x2 + x3 <= 5\nx1 <= 3\n"
                         "x2 + 2x3 <= 5\nx1, x2, x3 >= 0\nstart: (0.5, 0.2, 0.3)";

class SpaceViewTest : public WindowFixture {
protected:
    void show(const QString& text) {
        load(text);
        view().widget().setFocus();
        if (!view().turntable()) {
            press(Qt::Key_V);
            view().turntable()->setOrbit(orbit()); // Skips the swing.
        }
    }

    Orbit orbit() const { return view().turntable()->orbit(); }
    double scale() const { return projection().toScreen.col(0).norm(); }
    double f(const Point3& point) {
        return solution().problem.objective.value(Eigen::VectorXd(point.head(solution().problem.size())));
    }

    Curve pointsOf(Role role) const {
        Curve points;
        for (const Line& line : drawn<Line>(role)) {
            points.insert(points.end(), line.points.begin(), line.points.end());
        }
        EXPECT_FALSE(points.empty());
        return points;
    }
};

TEST_F(SpaceViewTest, TheStressedEllipsoidGoesThroughTheCurrentPointAndTheCameraStays) {
    show(lecture);
    const Eigen::Matrix3d camera = projection().toScreen;
    EXPECT_NEAR(camera.col(0).norm(), camera.col(2).norm(), 1e-9);
    press(Qt::Key_Right);
    for (const Point3& point : pointsOf(Role::CurrentLevel)) {
        ASSERT_NEAR(f(point), solution().runs[0].iterates[1].f.toDouble(), 1e-9);
    }
    EXPECT_EQ(projection().toScreen, camera);
    document().changeProblem([](Problem& problem) { problem.title = "Edited"; });
    settle();
    EXPECT_TRUE(projection().toScreen.isApprox(camera));
}

TEST_F(SpaceViewTest, TheMouseAndTheKeysTurnZoomAndReset) {
    show(lecture);
    const Orbit first = orbit();
    const double firstScale = scale();
    drag(view().widget(), {200, 200}, {300, 225});
    EXPECT_EQ(orbit(), first.turned(-40, 10));
    press(Qt::Key_Left, Qt::ShiftModifier);
    EXPECT_EQ(orbit(), first.turned(-34, 10));
    EXPECT_EQ(cursor().step(), 0);
    press(Qt::Key_F);
    turnWheel(pixelOf({1, 2, -2}), 2);
    EXPECT_NEAR(scale() / firstScale, 1.25 * 1.25, 1e-9);
    press(Qt::Key_Minus);
    EXPECT_NEAR(scale() / firstScale, 1.25 * 1.25 / 1.4, 1e-9);
    press(Qt::Key_3);
    EXPECT_EQ(orbit(), Orbit{});
    press(Qt::Key_F);
    EXPECT_EQ(orbit(), first);
    EXPECT_DOUBLE_EQ(scale(), firstScale);
}

TEST_F(SpaceViewTest, FollowingClosesInWithTheZigzag) {
    show(lecture);
    const double firstScale = scale();
    press(Qt::Key_Z);
    press(Qt::Key_Right, {}, 6);
    EXPECT_GT(scale(), 20 * firstScale);
    EXPECT_EQ(drawn<Marker>(Role::CurrentPoint, 0).size(), 1U);
}

TEST_F(SpaceViewTest, FromEverySideLabelsAreApartAndNearThingsComeLast) {
    show(polytope);
    press(Qt::Key_End);
    for (int turn = 0; turn < 12; ++turn) {
        view().turntable()->setOrbit({31.0 * turn, 80.0 - 13 * turn});
        expectLabelsApart();
        const std::vector<Marker> points = drawn<Marker>(Role::Iterate);
        for (std::size_t i = 1; i < points.size(); ++i) {
            EXPECT_GT(projection().depthOf(points[i].at), projection().depthOf(points[i - 1].at) - 8);
        }
        // A face is in front if the inside of the region is behind its plane.
        std::vector<bool> inFront;
        for (const Area& face : drawn<Area>(Role::Region)) {
            const Curve& ring = face.rings[0];
            const Point3 normal = cross(ring[1] - ring[0], ring[2] - ring[0]);
            inFront.push_back(
                normal.dot(ring[0] - Point3(1, 1, 1)) * projection().toScreen.row(2).dot(normal) > 0);
        }
        EXPECT_EQ(inFront.size(), 6U);
        EXPECT_TRUE(std::is_sorted(inFront.begin(), inFront.end()));
    }
}

TEST_F(SpaceViewTest, TheBlockingFaceIsLitAndNamed) {
    show(polytope);
    EXPECT_TRUE(drawn<Area>(Role::BlockingWall).empty());
    press(Qt::Key_Right);
    for (const Point3& corner : pointsOf(Role::BlockingWall)) {
        EXPECT_NEAR(corner.sum(), 5, 1e-6);
    }
    EXPECT_TRUE(labels(Role::Wall).contains("x₄=0"));
    EXPECT_EQ(labels(Role::Callout).size(), 1);
}

TEST_F(SpaceViewTest, UnderAnEqualityTheLevelCurvesLieInItsPlane) {
    show("minimize x^2 + y^2 + z^2\nsubject to\nx + 2y + 3z = 6\nx, y, z >= 0\nstart: (6, 0, 0)");
    for (const Point3& point : pointsOf(Role::Level)) {
        ASSERT_NEAR(point.dot(Point3(1, 2, 3)), 6, 1e-9);
    }
}

TEST_F(SpaceViewTest, TheCutAwayOpensThePlaneOfTheZigzag) {
    show(lecture);
    press(Qt::Key_C);
    const auto& iterates = solution().runs[0].iterates;
    const Point3 normal = cross(toDoubles(iterates[1].x), toDoubles(iterates[2].x));
    for (const Point3& point : pointsOf(Role::CurrentLevel)) {
        ASSERT_NEAR(point.dot(normal), 0, 1e-9);
    }
}

TEST_F(SpaceViewTest, TheSecondConjugateIterateIsTheCentreOfItsPlanesEllipses) {
    show("A = [4 1 0; 1 3 1; 0 1 1]\nb = [1; 2; 3]\nstart: (3, 2, -1)\nmethods: conjugate-gradient");
    window.workspace().appearance.setOverlay(Overlay::Subspace, true);
    press(Qt::Key_Right, {}, 2);
    const Line inner = drawn<Line>(Role::Subspace).back();
    Box3 bounds;
    for (const Point3& point : inner.points) {
        bounds.extend(point);
    }
    EXPECT_TRUE(isAt(bounds.centre(), toDoubles(solution().runs[0].iterates[2].x), 1e-6));
}

TEST_F(SpaceViewTest, PathsAndTheLineSearchRunAlongTheSurface) {
    show(bowl);
    press(Qt::Key_Right);
    for (const Role role : {Role::Path, Role::Graph}) {
        for (const Point3& point : pointsOf(role)) {
            ASSERT_NEAR(point.z(), f(point), 0.05);
            ASSERT_NEAR(2 * (point.x() + 2), 3 * (point.y() + 2), 1e-9); // d₀ = (12, 8).
        }
    }
}

TEST_F(SpaceViewTest, OnTheSurfaceTheNextDirectionPointsDownhill) {
    show("minimize (1 - x)^2 + 100(y - x^2)^2\nstart: (-1.2, 1)");
    for (const int step : {0, 3, 8}) {
        cursor().goTo(step);
        const std::vector<Arrow> arrows = drawn<Arrow>(Role::Direction);
        EXPECT_FALSE(arrows.empty());
        for (const Arrow& arrow : arrows) {
            EXPECT_LT(arrow.to.z(), arrow.from.z());
        }
    }
}

TEST_F(SpaceViewTest, TheStartCanBePutOnTheFloor) {
    show(bowl);
    const double floor = drawn<Marker>(Role::Shadow).front().at.z();
    startAt({4, -1, floor});
    EXPECT_TRUE(isAt(lifted(toDoubles(solution().problem.settings.start)), {4, -1, 0}, 0.15));
}

TEST_F(SpaceViewTest, TheCameraSwingsFromOverheadAndBack) {
    load(bowl);
    view().widget().setFocus();
    QTest::keyClick(window.windowHandle(), Qt::Key_V);
    ASSERT_TRUE(view().turntable());
    EXPECT_LT(orbit().elevation, 45);
    EXPECT_TRUE(QTest::qWaitFor([&] { return projection().turn()(2, 2) < 0.7; }));
    auto* tabs = window.findChild<PicturePanel*>()->findChild<QTabBar*>();
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(0).center());
    ASSERT_TRUE(view().turntable());
    EXPECT_EQ(orbit(), Orbit{});
    EXPECT_TRUE(QTest::qWaitFor([&] { return !view().turntable(); }));
}

TEST_F(SpaceViewTest, AwkwardProblemsStillShowTheirStartInANumberedBox) {
    for (const char* text :
         {"A = [1 0 0; 0 4 0; 0 0 0]\nb = [1; 1; 1]", "A = [0 0 0; 0 0 0; 0 0 0]\nb = [0; 0; 0]",
          "A = [1e150 0 0; 0 2e150 0; 0 0 3e150]\nb = [1; 1; 1]", "A = [1e-150 0; 0 2e-150]\nb = [1; 1]",
          "A = [1 0 0; 0 2 0; 0 0 3]\nb = [1e150; 1e150; 1e150]",
          "minimize x + y + z\nsubject to\nx <= 1\nx >= 2", "minimize -x - y - z\nsubject to\nx, y, z >= 0",
          "minimize log(x) + sqrt(y) + 1/z\nstart: (1, 1, 1)", "minimize tan(50x*y)\nstart: (1, 1)",
          "minimize 0x + 0y"}) {
        SCOPED_TRACE(text);
        show(text);
        EXPECT_EQ(drawn<Marker>(Role::CurrentPoint, 0).size(), 1U);
        press(Qt::Key_End);
        EXPECT_GE(labels(Role::Frame).size(), 5);
        expectLabelsApart();
    }
}

TEST_F(SpaceViewTest, AnExportTakesTheViewsThatSuitTheProblem) {
    const auto refusal = [&](NamedView wanted) {
        return unmetRequest(solution(), {.view = wanted}).value_or("");
    };
    load(lecture);
    EXPECT_EQ(refusal(NamedView::Levels), "");
    EXPECT_EQ(refusal(NamedView::Slice), "");
    EXPECT_TRUE(refusal(NamedView::Surface).contains("two variables"));
    load(bowl);
    EXPECT_EQ(refusal(NamedView::Surface), "");
    EXPECT_TRUE(refusal(NamedView::Slice).contains("three or more"));
}

} // namespace
} // namespace zigzag
