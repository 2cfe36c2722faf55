#include "app/views/basis/basis_strip.h"
#include "core/methods/engine/method.h"
#include "tests/app/window_fixture.h"

#include <QBuffer>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPainter>
#include <QSlider>
#include <QSvgGenerator>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTimer>

namespace zigzag {
namespace {

using Window = WindowFixture;

TEST_F(Window, SteppingKeysWorkAsSoonAsItOpens) {
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Space, Qt::Key_PageDown}) {
        press(key);
    }
    EXPECT_EQ(drawn<Trail>(Role::Path, 0).at(0).points.size(), 4U);
    press(Qt::Key_Left);
    press(Qt::Key_PageUp);
    const Curve path = drawn<Trail>(Role::Path, 0).at(0).points;
    ASSERT_EQ(path.size(), 2U);
    EXPECT_TRUE(isAt(path.back(), {2.0 / 25, -46.0 / 75, 0}));
}

TEST_F(Window, MethodsRunInLockstepAndBothStayVisibleWhereTheyCoincide) {
    press(Qt::Key_Right, {}, 2);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 0).at(0).at, {226.0 / 225, -2, 0}));
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 1).at(0).at, {2, -2, 0}));
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Target).at(0).at, {2, -2, 0}));
    EXPECT_GT(drawn<Trail>(Role::Path, 0).at(0).stroke.width,
              drawn<Trail>(Role::Path, 1).at(0).stroke.width + 2);
    const Point3 corner(2.0 / 25, -46.0 / 75, 0);
    EXPECT_EQ(colourAt((corner + Point3(226.0 / 225, -2, 0)) / 2),
              Theme().styleOf(RunLook::OrangeCircle).colour);
    EXPECT_EQ(drawn<Line>(Role::RightAngle, 0).size(), 2U);
    EXPECT_TRUE(drawn<Line>(Role::RightAngle, 1).empty());
}

TEST_F(Window, ShowsTheNextDirectionAndTheLevelSetThroughThePoint) {
    const Arrow arrow = drawn<Arrow>(Role::Direction, 0).at(0);
    EXPECT_TRUE(isAt((arrow.to - arrow.from).normalized(), Point3(12, 8, 0).normalized(), 1e-6));
    const Line level = drawn<Line>(Role::CurrentLevel).at(0);
    for (const Point3& point : level.points) {
        EXPECT_NEAR(solution().problem.objective.value(Eigen::VectorXd(point.head<2>())), 14, 1e-9);
    }
    EXPECT_EQ(labels(Role::CurrentLevel), QStringList{"f=14"});
    EXPECT_GE(labels(Role::Level).size(), 4);
}

TEST_F(Window, AStepGlidesAndFastPressesDoNotQueue) {
    for (int i = 0; i < 5; ++i) {
        QTest::keyClick(window.windowHandle(), Qt::Key_Right);
    }
    EXPECT_EQ(cursor().step(), 5);
    EXPECT_GE(cursor().position(), 4);
    EXPECT_LT(cursor().position(), 5);
    settle();
    EXPECT_EQ(drawn<Trail>(Role::Path, 0).at(0).points.size(), 6U);
}

TEST_F(Window, ButtonsAndSliderMoveTheCursor) {
    click(control("Step"));
    click(control("Step"));
    click(control("Back"));
    EXPECT_EQ(cursor().step(), 1);
    press(Qt::Key_Space); // Steps, though Back was clicked last.
    EXPECT_EQ(cursor().step(), 2);
    auto& slider = control<QSlider>("Step number");
    click(slider, {slider.width() - 1, slider.height() / 2});
    EXPECT_EQ(cursor().step(), cursor().lastStep());
    click(control("Reset"));
    EXPECT_EQ(drawn<Trail>(Role::Path, 0).at(0).points.size(), 1U);

    auto& speeds = control<QComboBox>("Speed");
    speeds.setCurrentIndex(speeds.count() - 1);
    click(control("Play"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !cursor().isPlaying(); }));
    EXPECT_EQ(cursor().step(), cursor().lastStep());
}

TEST_F(Window, TheEditorKeepsItsKeysButNotTheRemotes) {
    press(Qt::Key_L, Qt::ControlModifier);
    press(Qt::Key_End, Qt::ControlModifier);
    press(Qt::Key_Right);
    press(Qt::Key_Space);
    EXPECT_EQ(cursor().step(), 0);
    EXPECT_TRUE(document().text().endsWith(' '));
    press(Qt::Key_PageDown);
    press(Qt::Key_Escape);
    press(Qt::Key_Space);
    EXPECT_EQ(cursor().step(), 2);
}

TEST_F(Window, StartHereSetsTheStartAndUndoTakesItBack) {
    const QString before = document().text();
    const Point3 centre = projection().centre;
    startAt({-1, -1, 0});
    EXPECT_TRUE(document().text().contains("start: (-1, -1)"));
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 0).at(0).at, {-1, -1, 0}));
    EXPECT_TRUE(isAt(projection().centre, centre));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().text(), before);
    press(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_TRUE(document().text().contains("start: (-1, -1)"));
}

TEST_F(Window, PansZoomsAtThePointerAndFitsWithEqualScales) {
    const auto expectEqualScales = [&] {
        EXPECT_NEAR(projection().toScreen(0, 0) / projection().toScreen(1, 1), -1, 1e-4);
    };
    const QString text = document().text();
    const Point3 point(1, -1, 0);
    const QPoint before = pixelOf(point);
    drag(view().widget(), before, before + QPoint(80, 40));
    EXPECT_EQ(pixelOf(point), before + QPoint(80, 40));
    EXPECT_EQ(document().text(), text);

    const double scale = projection().toScreen(0, 0);
    turnWheel(pixelOf(point), 3);
    EXPECT_GT(projection().toScreen(0, 0), 1.5 * scale);
    EXPECT_LE((pixelOf(point) - before - QPoint(80, 40)).manhattanLength(), 3);
    press(Qt::Key_F);
    EXPECT_EQ(pixelOf(point), before);

    for (const int notches : {200, -5000, 5000}) {
        turnWheel(before, notches);
        expectEqualScales();
    }
    window.resize(1000, 900);
    settle();
    expectEqualScales();
}

TEST_F(Window, FollowKeepsTheStepsLarge) {
    press(Qt::Key_Z);
    press(Qt::Key_Right, {}, 15);
    const Curve path = drawn<Trail>(Role::Path, 0).at(0).points;
    EXPECT_TRUE(projection().pixelBox().contains(projection().pixelOf(path[14])));
    EXPECT_GT(projection().pixelsAlong(path[15] - path[14]).norm(), 100);
}

TEST_F(Window, AWallCutsTheStepShortAndChangesTheBasis) {
    choose("Reduced gradient");
    EXPECT_NE(colourAt({3.9, 0.55, 0}), Theme().paper);
    EXPECT_TRUE(drawn<Line>(Role::BlockingWall).empty());
    press(Qt::Key_Right);
    for (const char* wall : {"x₂=0", "x₃=0", "x₄=0"}) {
        EXPECT_TRUE(labels(Role::Wall).contains(wall)) << wall;
    }
    const Line lit = drawn<Line>(Role::BlockingWall).at(0);
    for (const Point3& end : lit.points) {
        EXPECT_NEAR(3 * end.x() - 2 * end.y(), 6, 1e-9);
    }
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Figure).at(0).at, Point3(3, 0, 0) + Point3(2, 16, 0) * 65 / 514));
    EXPECT_EQ(labels(Role::Callout), QStringList{"x₃leaves,x₁enters"});

    const auto& strip = control<BasisStrip>("Basis");
    EXPECT_EQ(strip.items().at(1).move, BasisStrip::Move::Entered);
    EXPECT_EQ(strip.items().at(5).move, BasisStrip::Move::Left);
    press(Qt::Key_End);
    EXPECT_EQ(strip.history(), "{x₃, x₄} → {x₁, x₄} → {x₁, x₂}");
}

TEST_F(Window, NoLineCrossesTheLegend) {
    const Drawing& backdrop = *view().drawings().front();
    const QRect legend = backdrop.legendArea().toRect().adjusted(3, 3, -3, -3);
    const QImage before = view().widget().grab(legend).toImage();
    press(Qt::Key_Right, {}, 2); // The level set through the start passes that corner, and later ones do not.
    EXPECT_EQ(view().widget().grab(legend).toImage(), before);
}

TEST_F(Window, ALegendInANarrowPaneKeepsItsWordsAndTheNameOfTheAxis) {
    load("minimize x^2 + 10y^2\nstart: (-6, 1)\n"
         "methods: steepest-descent(step-size: 0.08), steepest-descent(step-size: 0.105)");
    press(Qt::Key_S);
    QBuffer svg;
    QSvgGenerator generator;
    generator.setOutputDevice(&svg);
    QPainter painter(&generator);
    for (const Drawing* drawing : view().drawings()) {
        drawing->paint(painter);
    }
    painter.end();
    EXPECT_TRUE(svg.data().contains("fixed step 0.105: does not converge"));
    const auto& labels = placedLabels();
    EXPECT_EQ(
        std::count_if(labels.begin(), labels.end(),
                      [](const PlacedLabel& placed) { return plainText(placed.label.text, {}) == "y"; }),
        2);
}

TEST_F(Window, OneVariableHasItsCurveAndManyHaveASlice) {
    load("minimize x^2 - 4x");
    press(Qt::Key_Right);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 0).at(0).at, {2, -4, 0}));
    const Line graph = drawn<Line>(Role::Graph).at(0);
    for (const Point3& point : graph.points) {
        EXPECT_NEAR(point.y(), point.x() * (point.x() - 4), 1e-12);
    }

    load("A = [4 1 0 0; 1 3 1 0; 0 1 9 1; 0 0 1 2]\nb = [1; 2; 3; 4]\nmethods: steepest-descent");
    press(Qt::Key_Right, {}, 4);
    const Curve path = drawn<Trail>(Role::Path, 0).at(0).points;
    const auto& iterates = solution().runs[0].iterates;
    for (const int k : {3, 4}) { // The last two steps lie in the slice, at their true lengths.
        EXPECT_NEAR((path[k] - path[k - 1]).norm(), norm(iterates[k].x - iterates[k - 1].x), 1e-12);
    }
    QTest::keyClick(&control("Plane of the slice"), Qt::Key_Down);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint, 0).at(0).at,
                     {iterates[4].x[0].toDouble(), iterates[4].x[1].toDouble(), 0}));
}

TEST_F(Window, LabelsNeverOverlapAndThePathIsInSight) {
    for (const char* text :
         {"A = [1 0; 0 1000]\nb = [0; 0]\nstart: (1000, 1)", "A = [1 0; 0 -1]\nb = [2; 1]",
          "minimize x^2 - 4x", "A = [3e150 2e150; 2e150 6e150]\nb = [2; -8]",
          "A = [3e-150 2e-150; 2e-150 6e-150]\nb = [2; -8]", "A = [3 2; 2 6]\nb = [2; -8]\nstart: (2, -2)",
          "minimize (1 - x)^2 + 100(y - x^2)^2\nstart: (-1.2, 1)",
          "maximize 3x + 5y\nsubject to\nx <= 4\ny <= 6\n3x + 2y <= 18\nx, y >= 0",
          "minimize x^2 + y^2\nsubject to\nx + y <= 1\nx + y >= 2"}) {
        SCOPED_TRACE(text);
        load(text);
        for (const int step : {0, 1, 3, cursor().lastStep()}) {
            cursor().goTo(step);
            expectLabelsApart();
            if (solution().runs.front().outcome.status() == Status::Converged) {
                EXPECT_TRUE(
                    projection().frame.contains(pixelOf(drawn<Marker>(Role::CurrentPoint, 0).at(0).at)));
            }
        }
    }
}

TEST_F(Window, AnErrorDimsTheLastGoodPicture) {
    press(Qt::Key_Right);
    const QPoint onPath = view().widget().mapTo(&window, pixelOf({-0.96, -1.3067, 0}));
    const int lightness = window.grab().toImage().pixelColor(onPath).lightness();
    press(Qt::Key_L, Qt::ControlModifier);
    press(Qt::Key_ParenLeft);
    ASSERT_TRUE(document().error());
    EXPECT_EQ(drawn<Trail>(Role::Path, 0).at(0).points.size(), 2U);
    EXPECT_GT(window.grab().toImage().pixelColor(onPath).lightness(), lightness + 40);
}

TEST_F(Window, ALongRunIsComputedInTheBackgroundAndGivesWayToTheNextEdit) {
    document().setText("A = [1 0; 0 1000000]\nb = [0; 0]\nstart: (1000000, 1)\nmax-iterations: 100000");
    if (document().isSolving()) {
        EXPECT_EQ(solution().problem.title, "Conjugate gradients, 2×2");
    }
    document().setText("A = [1 0; 0 1000]\nb = [0; 0]\nstart: (1000, 1)\nmax-iterations: 100000");
    settle();
    press(Qt::Key_End);
    EXPECT_EQ(drawn<Trail>(Role::Path, 0).at(0).points.size(), 6909U);
}

/// Runs `answer` on the next modal dialog.
template <typename Dialog>
void answerNext(const std::function<void(Dialog&)>& answer) {
    QTimer::singleShot(0, [answer] {
        auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget());
        ASSERT_TRUE(dialog);
        answer(*dialog);
    });
}

void answerFileDialog(const QString& path) {
    answerNext<QFileDialog>([path](QFileDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
        if (dialog.isVisible()) {
            dialog.reject();
        }
    });
}

TEST_F(Window, SavesOpensAndRemembersFiles) {
    const QTemporaryDir folder;
    const QString text = "# mine\nminimize x^2 + 9y^2   # narrow\nstart: (9, 1)\n";
    document().setText(text);
    EXPECT_TRUE(window.isWindowModified());
    answerFileDialog(folder.filePath("mine"));
    choose("Save");
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_EQ(DocumentFile::recentPaths().value(0), folder.filePath("mine.zigzag"));

    choose("Steepest descent, 2×2");
    answerFileDialog(folder.filePath("mine.zigzag"));
    choose("Open…");
    EXPECT_EQ(document().text(), text);

    answerFileDialog(folder.filePath("picture"));
    choose("Save Picture…");
    EXPECT_EQ(QImage(folder.filePath("picture.png")).width(), 1920);
}

TEST_F(Window, TypedTextSurvivesAClose) {
    document().setText("minimize x^2 + 9y^2");
    answerNext<QMessageBox>([](QMessageBox& box) { box.reject(); });
    EXPECT_FALSE(window.close());
}

TEST_F(Window, TheManualHasEveryPageInItsList) {
    press(Qt::Key_F1);
    auto& pages = control<QListWidget>("Pages");
    ASSERT_EQ(pages.count(), QDir(":/docs").entryList({"*.md"}).size());
    for (int page = 0; page < pages.count(); ++page) {
        EXPECT_TRUE(control<QTextBrowser>("Manual").toPlainText().startsWith(pages.item(page)->text()));
        QTest::keyClick(&pages, Qt::Key_Down);
    }
}

} // namespace
} // namespace zigzag
