#include "app/export/page_board.h"
#include "app/views/board/sheet_view.h"
#include "app/views/common/current_state.h"
#include "app/views/results/iterate_table.h"
#include "app/words/headline.h"
#include "tests/app/window_fixture.h"

#include <QScrollBar>
#include <QSplitter>

namespace zigzag {
namespace {

const QString decisive =
    "minimize x1^2 + 2x2^2 - 2x1x2 - 4x1 - 6x2\nx1 + x2 <= 2\nx1 + 5x2 <= 5\nx1, x2 >= 0";

class Layout : public WindowFixture {
protected:
    void resize(QSize size) {
        window.resize(size);
        QTest::qWait(1);
        settle();
    }

    double pictureShare() const {
        const QSize size = view().widget().size();
        return 1.0 * size.width() * size.height() / (window.width() * window.height());
    }

    QString heading() const { return control("Blackboard").accessibleDescription(); }
    BoardPages& pages() { return window.workspace().boardPages; }
};

TEST_F(Layout, ThePictureHasTwoFifthsBesideTheBlackboard) {
    for (const QSize size : {QSize(1280, 720), QSize(1920, 1080)}) {
        resize(size);
        EXPECT_GE(pictureShare(), 0.4);
        EXPECT_TRUE(control("Working").isVisible());
    }
    press(Qt::Key_O);
    EXPECT_EQ(view().widget().width(), window.width());
    press(Qt::Key_O);
    EXPECT_LT(pictureShare(), 0.6);
}

TEST_F(Layout, TheNextWindowHasTheUsersLayout) {
    EXPECT_FALSE(window.findChild<IterateTable*>()->isVisible());
    click(control("Table"));
    QSplitterHandle& border = *window.findChild<QSplitter*>()->handle(1);
    const int usual = border.x();
    const QPoint from = border.mapTo(&window, border.rect().center());
    drag(window, from, from + QPoint(90, 0));
    ASSERT_GT(border.x(), usual + 80);

    MainWindow next;
    next.resize(window.size());
    next.show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&next));
    EXPECT_TRUE(next.findChild<IterateTable*>()->isVisible());
    EXPECT_NEAR(next.findChild<QSplitter*>()->handle(1)->x(), border.x(), 2);
    choose("Usual Layout");
    EXPECT_EQ(border.x(), usual);
}

TEST_F(Layout, APresentedBoardTurnsAPageRatherThanShrink) {
    load(decisive);
    press(Qt::Key_End);
    press(Qt::Key_F5);
    press(Qt::Key_K);
    resize({1280, 720});
    const int last = cursor().step();
    EXPECT_GE(control<SheetView>("Working").sheetLayout().textSize(), window.height() / 36.0);
    ASSERT_GT(pages().count(), 1);
    const QImage first = control("Working").grab().toImage();
    press(Qt::Key_PageDown);
    EXPECT_EQ(pages().current(), 1);
    EXPECT_NE(control("Working").grab().toImage(), first);
    press(Qt::Key_PageUp);
    EXPECT_EQ(cursor().step(), last);
    EXPECT_EQ(control("Working").grab().toImage(), first);
    EXPECT_GE(projection().smallestType, window.height() / 36.0);
}

TEST_F(Layout, TheLastStepBringsItsResultIntoView) {
    load(decisive);
    press(Qt::Key_End);
    const QScrollBar& bar = *control<SheetView>("Working").verticalScrollBar();
    EXPECT_GT(bar.maximum(), 0);
    EXPECT_EQ(bar.value(), bar.maximum());
}

TEST_F(Layout, ASlideTurnsAPageRatherThanShrink) {
    load(decisive);
    press(Qt::Key_End);
    PictureState state = currentState(window.workspace());
    state.theme.smallestType = 20;
    const PageBoard board(state, {0, 0, 560, 600});
    EXPECT_GE(board.typeSize(), 20 - 1e-9);
    EXPECT_GT(board.pageCount(), 1);
}

TEST_F(Layout, AKeyChangesTheRunAndTheBoardSaysThatItHasEnded) {
    press(Qt::Key_F5);
    press(Qt::Key_K);
    cursor().goTo(5);
    settle();
    EXPECT_EQ(heading(), "Steepest descent, step 5");
    press(Qt::Key_R);
    EXPECT_EQ(heading(), "Conjugate gradients, ended at step 2");
}

TEST_F(Layout, TheHintCoversNothingAndGoesWithAnyKey) {
    press(Qt::Key_F5);
    const QWidget& hint = control("Keys of the presentation");
    EXPECT_LE(window.centralWidget()->geometry().bottom(), hint.y());
    press(Qt::Key_K);
    EXPECT_FALSE(hint.isVisible());
}

TEST_F(Layout, TheHeadingGivesTheProblemAsItWasSet) {
    const auto headed = [this](const QString& text) {
        load(text);
        const Headline headline = headlineOf(solution().problem);
        return (headline.title + " | " + headline.statement).simplified().toStdString();
    };
    EXPECT_EQ(headed("minimize (x - 3)^2 + y^2\nx + y <= 2\nx >= 0"),
              "min (x − 3)² + y² | subject to x + y ≤ 2, x ≥ 0");
    EXPECT_EQ(headed("min 0.1x^2 + sin(x)"), "min 0.1x² + sin(x) |");
    EXPECT_EQ(headed("A = [3 2; 2 6]\nb = [2; -8]"), "Ax = b | A = [3 2; 2 6], b = [2; −8]");
    EXPECT_EQ(headed("title: Two lines\n3x + y = 1\nx + 2y = 0"), "Two lines | 3x + y = 1, x + 2y = 0");
    EXPECT_EQ(headed("minimize\nA = poisson2d(3)\nb = ones\nc = 5"),
              "min ½xᵀAx − bᵀx + c | A = poisson2d(3), b = ones, c = 5, 9 unknowns, 33 non-zeros");
    EXPECT_EQ(headed("minimize 1/2 x'Ax - b'x + c\nA = poisson1d(250)\nb = ones\nc = -2"),
              "min ½xᵀAx − bᵀx + c | A = poisson1d(250), b = ones, c = −2, 250 unknowns, 748 non-zeros");
    EXPECT_EQ(headed("minimize\nA = poisson2d(3)\nb = ones"),
              "min ½xᵀAx − bᵀx | A = poisson2d(3), b = ones, 9 unknowns, 33 non-zeros");
}

} // namespace
} // namespace zigzag
