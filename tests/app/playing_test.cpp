#include "app/views/play/handle_layer.h"
#include "core/studies/start_map.h"
#include "tests/app/window_fixture.h"

#include <QCheckBox>
#include <QSlider>

#include <array>

namespace zigzag {
namespace {

using enum Handle::Kind;

class Playing : public WindowFixture {
protected:
    Point3 handle(Handle::Kind kind, Index index = 0) {
        for (const Handle& each : window.findChild<HandleLayer*>()->handles()) {
            if (each.kind == kind && each.index == index && projection().viewport().box.contains(each.at)) {
                return lifted(each.at);
            }
        }
        throw std::invalid_argument("no such handle is in sight");
    }

    void dragTo(const Point3& from, const Point3& to) { drag(view().widget(), pixelOf(from), pixelOf(to)); }
    void hover(const Point3& at) {
        QTest::mouseMove(window.windowHandle(), view().widget().mapTo(&window, pixelOf(at)));
    }
    bool textHas(const char* part) { return document().text().contains(part); }
};

TEST_F(Playing, DraggingTheStartKeepsCommentsAndIsOneUndo) {
    const QString text = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)  # mine\n";
    load(text);
    dragTo(handle(Start), {-1, -2.5, 0});
    EXPECT_TRUE(textHas("start: (-1, -2.5)  # mine")) << document().text().toStdString();
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 0).at(0).at, {-1, -2.5, 0}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().text(), text);
}

TEST_F(Playing, PathsFollowWhileTheButtonIsDown) {
    const auto inWindow = [&](const Point3& point) { return view().widget().mapTo(&window, pixelOf(point)); };
    const Point3 centre = projection().centre;
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, inWindow(handle(Start)));
    QTest::mouseMove(window.windowHandle(), inWindow({-1, -2.5, 0}));
    settle();
    EXPECT_TRUE(isAt(drawn<Trail>(Role::Preview, 1).at(0).points.front(), {-1, -2.5, 0}));
    EXPECT_TRUE(isAt(projection().centre, centre));
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, inWindow({-1, -2.5, 0}));
    EXPECT_TRUE(drawn<Trail>(Role::Preview).empty());
}

TEST_F(Playing, TheStartSnapsToTheLuckyAndTheWorstLines) {
    dragTo(handle(Start), {0, -1.04, 0});
    EXPECT_EQ(solution().runs[0].stepCount(), 1);

    // On the worst line every step shrinks ‖e‖_A by (κ − 1)/(κ + 1), here 5/9.
    dragTo(handle(Start), Point3(2, -2, 0) + Point3(-12, 11, 0) / 10 + Point3(0.02, 0.02, 0));
    const auto& iterates = solution().runs[0].iterates;
    EXPECT_EQ(((iterates[1].f + 10) / (iterates[0].f + 10)).toString(), "25/81");

    load("A = [4 1; 1 3]\nb = [5; 4]");
    dragTo(handle(Start),
           Point3(1, 1, 0) - 0.8 * lifted(solution().diagnosis->eigenvectors.col(1).cwiseAbs()));
    EXPECT_EQ(solution().runs[0].stepCount(), 1);
}

TEST_F(Playing, DraggingTheMinimiserChangesOnlyB) {
    dragTo(handle(Centre), {1, -1, 0});
    EXPECT_TRUE(textHas("A = [3 2; 2 6]\nb = [1; -4]")) << document().text().toStdString();
}

TEST_F(Playing, DraggingAnAxisTurnsAndStretchesA) {
    const Point3 centre(2, -2, 0);
    const Point3 end = handle(AxisEnd);
    dragTo(end, centre + Point3(-2 * (end - centre).norm(), 0, 0));
    const Eigen::MatrixXd a = solution().problem.objective.quadratic()->aAsDoubles();
    EXPECT_LT((a - Eigen::Vector2d(0.5, 7).asDiagonal().toDenseMatrix()).norm(), 0.15) << a;
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Target).at(0).at, centre));
}

TEST_F(Playing, DirectionsCanBeTurned) {
    load("A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: conjugate-directions\n");
    dragTo(handle(Direction), {-1.2, -1.2, 0});
    EXPECT_TRUE(textHas("directions: (1, 1), (0, 1)")) << document().text().toStdString();
}

TEST_F(Playing, WallsShiftTurnComeAndGo) {
    choose("Reduced gradient");
    const Point3 middle = handle(WallMiddle, 1);
    dragTo(middle, middle - Point3(1.0 / 3, 0, 0));
    EXPECT_TRUE(textHas("3x1 + 2x2 <= 14")) << document().text().toStdString();

    const Point3 end = handle(WallEnd, 1);
    const Point3 pivot = 2 * handle(WallMiddle, 1) - end;
    dragTo(end, pivot + Point3(0, end.y() - pivot.y(), 0));
    const Constraint upright = solution().problem.constraints[1];
    EXPECT_EQ(toDoubles(upright.coefficients), Point2(1, 0));
    EXPECT_EQ(upright.relation, Relation::LessOrEqual);
    EXPECT_NEAR(upright.bound.toDouble(), pivot.x(), 0.05);

    const QPoint above = pixelOf({3, 1, 0});
    QContextMenuEvent rightClick(QContextMenuEvent::Mouse, above, view().widget().mapToGlobal(above));
    QApplication::sendEvent(&view().widget(), &rightClick);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_A);
    settle();
    EXPECT_TRUE(textHas("x2 <= 1")) << document().text().toStdString();
    hover(handle(WallMiddle, 2));
    QTest::keyClick(&view().widget(), Qt::Key_Delete);
    EXPECT_FALSE(textHas("x2 <= 1"));
}

TEST_F(Playing, HandlesHaveKeys) {
    press(Qt::Key_H);
    press(Qt::Key_Up, Qt::ControlModifier, 3);
    EXPECT_GT(solution().problem.settings.start[1], Number(-19) / 10);
    press(Qt::Key_H);
    press(Qt::Key_Left, Qt::ControlModifier, 3);
    EXPECT_LT(solution().target->x[0], Number(19) / 10);
    EXPECT_EQ(cursor().step(), 0);
    press(Qt::Key_W);
    EXPECT_EQ(drawn<Area>(Role::Region).size(), 1U);
    press(Qt::Key_H, Qt::ShiftModifier, 2);
    press(Qt::Key_Delete);
    EXPECT_TRUE(drawn<Area>(Role::Region).empty());
}

TEST_F(Playing, AGhostOutlivesTheEdit) {
    press(Qt::Key_G);
    dragTo(handle(Start), {-1, -2.5, 0});
    EXPECT_TRUE(isAt(drawn<Trail>(Role::Preview).at(0).points.front(), {-2, -2, 0}));
    EXPECT_EQ(view().drawings().front()->scene().legend.entries.back().name, "Pinned: 20 steps");
    press(Qt::Key_G, Qt::ShiftModifier);
    EXPECT_TRUE(drawn<Trail>(Role::Preview).empty());
}

TEST_F(Playing, TheStretchTradesOneRightAngleForAnother) {
    press(Qt::Key_Right, {}, 2);
    openPage("Compare");
    auto& slider = control<QSlider>("Stretch");
    drag(slider, {5, slider.height() / 2}, {slider.width() - 1, slider.height() / 2});
    EXPECT_TRUE(drawn<Line>(Role::RightAngle, 0).empty());
    EXPECT_EQ(drawn<Line>(Role::RightAngle, 1).size(), 1U);
    const Curve circle = drawn<Line>(Role::CurrentLevel, 0).at(0).points;
    for (const Point3& point : circle) {
        EXPECT_NEAR((point - Point3(2, -2, 0)).norm(), (circle.front() - Point3(2, -2, 0)).norm(), 1e-9);
    }

    load("A = [9 2 1; 2 2 0; 1 0 50]\nb = [1; 2; 3]\nmethods: conjugate-gradient");
    press(Qt::Key_End);
    drag(slider, {5, slider.height() / 2}, {slider.width() - 1, slider.height() / 2});
    std::array<Point3, 3> steps;
    const auto& iterates = window.workspace().comparison.pictured()->runs[0].iterates;
    for (int k = 0; k < 3; ++k) {
        steps[k] = toDoubles(Vector(iterates[k + 1].x - iterates[k].x)).normalized();
    }
    EXPECT_NEAR(std::abs(steps[0].dot(steps[1])) + std::abs(steps[0].dot(steps[2])) +
                    std::abs(steps[1].dot(steps[2])),
                0, 1e-9);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Start).at(0).at, toDoubles(iterates[0].x)));
}

TEST_F(Playing, TheMapOfStartsFillsInWithoutBlocking) {
    press(Qt::Key_M);
    const Comparison& comparison = window.workspace().comparison;
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return comparison.startMap() && comparison.startMap()->steps.rows() >= 48; }, 60'000));
    const Point3 lucky(0, -1, 0);
    const Point3 worst(0.8, -0.9, 0);
    EXPECT_GT(colourAt(lucky).lightness(), colourAt(worst).lightness());
    EXPECT_GT(view().drawings().front()->scene().legend.entries.size(), 4U);
    press(Qt::Key_M);
    EXPECT_EQ(view().drawings().front()->scene().legend.entries.size(), 2U);
}

TEST_F(Playing, SideBySideEachRunHasItsOwnPictureAndTheCamerasAreLinked) {
    press(Qt::Key_S);
    press(Qt::Key_Right, {}, 2);
    const auto expectLinked = [&] {
        const std::vector<const Drawing*> layers = view().drawings();
        ASSERT_EQ(layers.size(), 4U);
        EXPECT_TRUE(isAt(layers[0]->projection().centre, layers[2]->projection().centre));
        EXPECT_TRUE(layers[0]->projection().toScreen.isApprox(layers[2]->projection().toScreen, 0.01));
        for (std::size_t run = 0; run < 2; ++run) {
            for (const Shape& shape : layers[2 * run + 1]->scene().shapes) {
                EXPECT_EQ(shape.run.value_or(run), run);
            }
        }
    };
    const Point3 centre = projection().centre;
    drag(view().widget(), {120, 60}, {170, 90});
    EXPECT_FALSE(isAt(projection().centre, centre));
    expectLinked();

    choose("Steepest descent, 3×3");
    const Eigen::Matrix3d before = projection().toScreen;
    drag(view().widget(), {120, 60}, {170, 90});
    EXPECT_FALSE(projection().toScreen.isApprox(before));
    expectLinked();
}

TEST_F(Playing, WhatTheBlackboardPointsAtIsLit) {
    press(Qt::Key_Right, {}, 2);
    Pointer& pointer = window.workspace().pointer;
    pointer.setSymbolTag(SymbolTag{SymbolTag::Kind::Point, 1});
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Highlight).at(0).at, {2.0 / 25, -46.0 / 75, 0}));
    pointer.setSymbolTag(SymbolTag{SymbolTag::Kind::Residual, 0});
    const Curve glow = drawn<Line>(Role::Highlight).at(0).points;
    EXPECT_TRUE(isAt((glow[1] - glow[0]).normalized(), Point3(12, 8, 0).normalized(), 1e-6));

    pointer.setTrial(0, 0.1);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Trial).at(0).at, {-0.8, -1.2, 0}));
    const Objective& f = solution().problem.objective;
    const Point3 onLevel = drawn<Line>(Role::CurrentLevel, 0).at(0).points.front();
    EXPECT_NEAR(f.value(Eigen::VectorXd(onLevel.head<2>())), f.value(Eigen::VectorXd(Point2(-0.8, -1.2))),
                1e-9);
}

TEST_F(Playing, AClickOnACheckBoxLeavesTheKeysWithThePicture) {
    openPage("Compare");
    auto& box = control<QCheckBox>("Side by side");
    QTest::mouseClick(&box, Qt::LeftButton, {}, {10, 10});
    EXPECT_TRUE(box.isChecked());
    EXPECT_FALSE(box.hasFocus());
    EXPECT_EQ(box.focusPolicy(), Qt::TabFocus);
}

} // namespace
} // namespace zigzag
