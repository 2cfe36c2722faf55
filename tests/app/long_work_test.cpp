#include "app/views/results/iterate_table.h"
#include "tests/app/window_fixture.h"

#include <QFile>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QTemporaryDir>
#include <QToolButton>
#include <QUndoStack>

#include <array>
#include <random>

namespace zigzag {
namespace {

/// It takes minutes, so it is under way for as long as a test looks at it.
constexpr auto endless = "A = poisson2d(500)\nb = ones\nmethods: jacobi, CG\nmax-iterations: 100000\n";
constexpr auto brief = "A = poisson2d(16)\nb = A*ones\n";

class LongWork : public WindowFixture {
protected:
    /// Does not wait for the solver.
    void tap(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    void awaitStep(int k) {
        ASSERT_TRUE(
            QTest::qWaitFor([&] { return document().isGrowing() && cursor().lastStep() >= k; }, 60'000));
    }

    void begin() {
        document().load(endless);
        awaitStep(40);
    }
};

TEST_F(LongWork, TheKeysAnswerWhileTheRunGrows) {
    begin();
    tap(Qt::Key_Right);
    tap(Qt::Key_Right);
    tap(Qt::Key_Left);
    awaitStep(cursor().lastStep() + 1);
    EXPECT_EQ(cursor().step(), 1);

    tap(Qt::Key_End);
    awaitStep(cursor().lastStep() + 1);
    EXPECT_EQ(cursor().step(), cursor().lastStep());
    tap(Qt::Key_Left);
    const int step = cursor().step();
    QScrollBar& rows = *window.findChild<IterateTable*>()->verticalScrollBar();
    rows.setValue(3);
    awaitStep(cursor().lastStep() + 1);
    EXPECT_EQ(cursor().step(), step);
    EXPECT_EQ(rows.value(), 3);
}

TEST_F(LongWork, EscapeInTheEditorKeepsWhatHasArrivedAndTheRunCanBeRepeated) {
    begin();
    ASSERT_TRUE(QTest::qWaitFor([&] { return document().progress().has_value(); }, 60'000));
    EXPECT_TRUE(control<QLabel>("Progress").text().startsWith("Jacobi, run 1 of 2: step "));
    tap(Qt::Key_L, Qt::ControlModifier);
    const int arrived = cursor().lastStep();
    tap(Qt::Key_Escape);
    EXPECT_FALSE(document().isSolving());
    EXPECT_FALSE(document().error());
    EXPECT_EQ(cursor().lastStep(), arrived);
    for (const zigzag::Run& run : solution().runs) {
        EXPECT_EQ(run.outcome.reason, StopReason::Interrupted);
    }
    EXPECT_EQ(control<QLabel>("Progress").text(), "Stopped before the end.");

    tap(Qt::Key_Return, Qt::ControlModifier);
    awaitStep(1);
    EXPECT_EQ(document().text(), endless);
}

TEST_F(LongWork, InAPresentationEscapeStopsFirstAndThenLeaves) {
    begin();
    tap(Qt::Key_F5);
    tap(Qt::Key_Escape);
    EXPECT_TRUE(document().wasInterrupted());
    EXPECT_TRUE(window.workspace().appearance.isPresenting());
    tap(Qt::Key_Escape);
    EXPECT_FALSE(window.workspace().appearance.isPresenting());
}

TEST_F(LongWork, StoppingBeforeAnyStepDoesNotPassTheOldPictureOffAsTheNew) {
    document().load(endless);
    document().interrupt();
    EXPECT_TRUE(document().error());
    EXPECT_EQ(solution().problem.size(), 2);
    QCoreApplication::processEvents();
    QTest::mouseClick(&control<QToolButton>("Run again"), Qt::LeftButton);
    awaitStep(1);
    EXPECT_FALSE(document().error());
}

TEST_F(LongWork, AnEditTakesThePlaceOfTheRun) {
    begin();
    tap(Qt::Key_L, Qt::ControlModifier);
    tap(Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), "minimize x^2 + 2y^2");
    settle();
    EXPECT_EQ(solution().problem.size(), 2) << document().text().toStdString();
    EXPECT_THROW(control("Progress"), std::invalid_argument);
}

TEST_F(LongWork, OtherWordsOrAnotherViewKeepTheFinishedRuns) {
    load(brief);
    const auto sizes = solution().runs[0].iterates.back().sizes;
    document().setText(document().text() + "title: Heat\n");
    settle();
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(solution().problem.title, "Heat");
    EXPECT_TRUE(document().text().contains("show:"));
    EXPECT_EQ(solution().runs[0].iterates.back().sizes, sizes);
    document().setText(document().text() + "max-iterations: 3\n");
    settle();
    EXPECT_EQ(cursor().lastStep(), 3);
}

TEST_F(LongWork, TheScoreboardSetsTheErrorBesideTheResidual) {
    load(QString(brief) + "methods: CG\n");
    openPage("Compare");
    const QStringList lines = control("Conjugate gradients").accessibleDescription().split('\n');
    ASSERT_EQ(lines.size(), 4);
    EXPECT_TRUE(lines[1].contains("products with A · ") && lines[1].endsWith('s')) << lines[1].toStdString();
    EXPECT_TRUE(lines[2].startsWith("‖r‖/‖r₀‖ = ") && lines[2].contains(" · error "))
        << lines[2].toStdString();
}

TEST_F(LongWork, TheOptionsOfferWhatALargeSystemHas) {
    load(brief);
    click(control("Options"));
    EXPECT_THROW(control("Decimals"), std::invalid_argument);
    auto& start = control<QLineEdit>("Start");
    start.setFocus();
    start.selectAll();
    QTest::keyClicks(&start, "ones\r");
    settle();
    EXPECT_EQ(cursor().lastStep(), 0) << document().text().toStdString();
}

TEST_F(LongWork, TheSliderOfASizeKeepsToWholeNumbers) {
    load("m = 16 in [15, 30]\na = 1 in [0, 2]\nA = poisson2d(m)\nb = a*ones\n");
    for (const char* name : {"Constant m", "Constant a"}) {
        control<QSlider>(name).setFocus();
        press(Qt::Key_Up, {}, 7);
        ASSERT_FALSE(document().error()) << document().text().toStdString();
    }
    EXPECT_GT(solution().problem.unknowns(), 16 * 16);
    EXPECT_FALSE(solution().problem.constants[1].value.isInteger());
}

TEST_F(LongWork, AMatrixIsLoadedFromTheFolderOfTheFile) {
    const QTemporaryDir folder;
    for (const auto& [name, bytes] :
         {std::pair("a.mtx", "%%MatrixMarket matrix array real general\n1 1\n4\n"),
          std::pair("p.zigzag", "A = load(\"a.mtx\")\nb = [2]\n")}) {
        QFile file(folder.filePath(name));
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }
    window.files().open(folder.filePath("p.zigzag"));
    settle();
    ASSERT_FALSE(document().error());
    EXPECT_EQ(solution().runs[0].iterates.back().x[0].toDouble(), 0.5);
}

class RandomLargeUse : public LongWork, public testing::WithParamInterface<unsigned> {};

TEST_P(RandomLargeUse, LeavesTheCursorValidAndEverythingUndoable) {
    constexpr std::array problems{
        endless,
        brief,
        "A = poisson1d(300)\nb = ones\nmethods: SD, SOR, heavy-ball, CG(preconditioner: ssor)\n",
        "a = 2\nA = diag(linspace(-1, a, 250))\nb = ones\nmethods: CG, SD(step-size: 3)\n",
        "A = poisson3d(7)\nb = A*ones\nstart: ones\nmethods: CG(preconditioner: incomplete-cholesky), "
        "nesterov\n",
        "A = poisson1d(12)\n",
        "minimize x^2 + y^2\nsubject to\nx + y >= 2\n",
    };
    constexpr std::array keys{
        Qt::Key_Right, Qt::Key_Right, Qt::Key_Left, Qt::Key_End, Qt::Key_Home, Qt::Key_P, Qt::Key_V,
        Qt::Key_V,     Qt::Key_E,     Qt::Key_X,    Qt::Key_L,   Qt::Key_R,    Qt::Key_S, Qt::Key_G,
        Qt::Key_M,     Qt::Key_H,     Qt::Key_W,    Qt::Key_A,   Qt::Key_Z,    Qt::Key_F, Qt::Key_Escape};
    constexpr std::array commands{Qt::Key_Z, Qt::Key_D, Qt::Key_Return};
    std::mt19937 dice(GetParam());
    const auto oneOf = [&](const auto& choices) { return choices[dice() % choices.size()]; };
    const QString original = document().text();
    for (int action = 0; action < 200; ++action) {
        view().widget().setFocus();
        switch (action == 0 ? 0 : dice() % 12) {
        case 0:
            document().replace(oneOf(problems));
            ASSERT_TRUE(
                QTest::qWaitFor([&] { return document().isCurrent() || document().error(); }, 60'000));
            ASSERT_FALSE(document().error()) << document().text().toStdString();
            break;
        case 1:
            tap(oneOf(commands), Qt::ControlModifier);
            break;
        case 2:
            tap(Qt::Key_K, Qt::ShiftModifier);
            break;
        case 3:
            tap(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
            QTest::mouseClick(&view().widget(), Qt::LeftButton);
            break;
        default:
            tap(oneOf(keys));
        }
        QCoreApplication::processEvents();
        ASSERT_LE(cursor().step(), cursor().lastStep());
        ASSERT_LT(cursor().focusedRun(), std::ssize(solution().runs));
    }
    cursor().setPlaying(false);
    document().undoStack().setIndex(0);
    settle();
    EXPECT_EQ(document().text(), original);
    EXPECT_EQ(solution().problem.size(), 2);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomLargeUse, testing::Range(1U, 4U));

} // namespace
} // namespace zigzag
