#include "app/views/common/workspace.h"
#include "app/views/results/iterate_table.h"
#include "app/views/results/outcome_list.h"
#include "app/views/results/results_panel.h"
#include "app/views/results/run_chooser.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QScrollBar>
#include <QTest>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

const QString lecture = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";
const QString longZigzag = "A = [1 0; 0 1000]\nb = [0; 0]\nstart: (1000, 1)\nmax-iterations: 3000\n";
const QString walls = "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\n"
                      "x1, x2 >= 0\nstart: (3, 0)\n";

class ResultsPanelTest : public testing::Test {
protected:
    ResultsPanelTest() {
        QFont font = panel.font();
        font.setPixelSize(15);
        panel.setFont(font);
        panel.resize(950, panel.sizeHint().height());
        panel.show();
        load(lecture);
    }

    void load(const QString& text) {
        workspace.document.load(text);
        ASSERT_TRUE(QTest::qWaitFor([this] { return !workspace.document.isSolving(); }, 20'000));
        ASSERT_FALSE(workspace.document.error());
    }

    int rows() const { return table.model()->rowCount(); }
    QRect rowRect(int row) const { return table.visualRect(table.model()->index(row, 0)); }

    void click(int row, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers, rowRect(row).center());
    }

    std::string rowText(int row) const {
        QStringList cells;
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            cells << table.model()->index(row, column).data().toString();
        }
        return cells.join(u'|').toStdString();
    }

    Workspace workspace;
    Cursor& cursor = workspace.cursor;
    ResultsPanel panel{workspace};
    IterateTable& table = *panel.findChild<IterateTable*>();
    RunChooser& chooser = *panel.findChild<RunChooser*>();
    OutcomeList& outcomes = *panel.findChild<OutcomeList*>();
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(ResultsPanelTest, RevealsEachStepOnlyWhenItIsTaken) {
    cursor.setFocusedRun(1);
    EXPECT_EQ(rows(), 1);
    EXPECT_EQ(rowText(0), "0|−2|−2|14|||14.42");
    cursor.forward();
    EXPECT_EQ(rowText(0), "0|−2|−2|14|13/75|784/5625|14.42");
    EXPECT_EQ(rowText(1), "1|2/25|−46/75|−302/75|||5.384");
    workspace.appearance.setNumberFormat({.fractions = false, .digits = 3});
    EXPECT_EQ(rowText(1), "1|0.08|−0.613|−4.03|||5.38");
    cursor.setFocusedRun(0);
    cursor.goTo(15);
    EXPECT_TRUE(rowText(15).starts_with("15|2.00|−2.00|−10.0|")) << rowText(15);
}

TEST_F(ResultsPanelTest, ListsSlacksAndTheBasis) {
    load(walls);
    cursor.forward();
    EXPECT_EQ(rowText(0), "0|3|0|3|6|−15|3/26|{x₃, x₄}|16.12");
    EXPECT_FALSE(chooser.isVisible());
}

TEST_F(ResultsPanelTest, AClickGoesToItsRowAndRowsStayUntilReset) {
    cursor.goTo(3);
    click(1);
    EXPECT_EQ(cursor.step(), 1);
    EXPECT_EQ(table.litRow(), 1);
    EXPECT_EQ(rows(), 4);
    cursor.reset();
    EXPECT_EQ(rows(), 1);
    cursor.goTo(3);
    load(walls);
    EXPECT_EQ(rows(), 1);
}

TEST_F(ResultsPanelTest, KeysMoveThroughRowsAndRuns) {
    cursor.goTo(12);
    QTest::keyClick(&table, Qt::Key_Up);
    EXPECT_EQ(cursor.step(), 11);
    QTest::keyClick(&table, Qt::Key_Home);
    EXPECT_EQ(cursor.step(), 0);
    QTest::keyClick(&table, Qt::Key_End);
    EXPECT_EQ(cursor.step(), 12);
    QTest::keyClick(&chooser, Qt::Key_Down);
    EXPECT_EQ(cursor.focusedRun(), 1);
    EXPECT_EQ(cursor.step(), 12);
    EXPECT_EQ(table.litRow(), 2);
    QTest::mouseClick(&chooser, Qt::LeftButton, {}, chooser.tabRect(0).center());
    EXPECT_EQ(cursor.focusedRun(), 0);
}

TEST_F(ResultsPanelTest, CopiesTheSelectedRowsOrAll) {
    load("A = [2]\nb = [1]\nmethods: steepest-descent");
    cursor.forward();
    panel.activateWindow();
    table.setFocus();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&panel));
    const QString header = "k\tx1\tf\talpha\tresidual_norm\n";
    QTest::keySequence(&table, QKeySequence::Copy);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), header + "0\t0\t0\t0.5\t1\n1\t0.5\t-0.25\t\t0\n");
    click(0);
    QTest::keySequence(&table, QKeySequence::Copy);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), header + "0\t0\t0\t0.5\t1\n");
    click(1, Qt::ShiftModifier);
    table.actions().at(1)->trigger();
    EXPECT_EQ(QGuiApplication::clipboard()->text(),
              "k\tx₁\tf\tα\t‖r‖\n0\t0\t0\t1/2\t1.000\n1\t1/2\t−1/4\t\t0\n");
}

TEST_F(ResultsPanelTest, KeepsTheLitRowInView) {
    load(longZigzag);
    for (const int step : {2, 9, 10, 2500, 3000, 40}) {
        cursor.goTo(step);
        EXPECT_TRUE(table.viewport()->rect().contains(rowRect(step))) << step;
    }
}

TEST_F(ResultsPanelTest, SaysWhyARunStoppedOnceItHasAndInFull) {
    load(longZigzag);
    const QSize hint = panel.sizeHint();
    EXPECT_FALSE(outcomes.isVisible());
    cursor.goTo(2);
    EXPECT_TRUE(outcomes.toPlainText().contains("Converged in 2 steps"));
    EXPECT_FALSE(outcomes.toPlainText().contains("Steepest"));
    cursor.goTo(cursor.lastStep());
    EXPECT_TRUE(outcomes.toPlainText().contains("Stopped at the limit"));
    for (const int width : {950, 620}) {
        panel.resize(width, hint.height());
        QCoreApplication::processEvents();
        EXPECT_EQ(outcomes.verticalScrollBar()->maximum(), 0) << width;
        EXPECT_TRUE(panel.rect().contains(outcomes.geometry()));
        EXPECT_TRUE(table.viewport()->rect().contains(rowRect(cursor.step())));
    }
    EXPECT_EQ(panel.sizeHint(), hint);
}

TEST_F(ResultsPanelTest, SurvivesAnEditThatRemovesTheFocusedRun) {
    cursor.setFocusedRun(1);
    cursor.goTo(9);
    workspace.document.setText("A = [2]\nb = [1]\nmethods: steepest-descent");
    ASSERT_TRUE(QTest::qWaitFor([this] { return !workspace.document.isSolving(); }));
    EXPECT_EQ(chooser.count(), 1);
    cursor.forward();
    EXPECT_EQ(rowText(table.litRow()), "1|1/2|−1/4||0");
}

TEST_F(ResultsPanelTest, TheLettersFollowTheNotation) {
    workspace.appearance.setNotation(
        {.stepLetter = Notation::StepLetter::Lambda, .objectiveLetter = Notation::ObjectiveLetter::J});
    EXPECT_EQ(table.model()->headerData(3, Qt::Horizontal), "J");
    EXPECT_EQ(table.model()->headerData(4, Qt::Horizontal), "λ");
}

TEST_F(ResultsPanelTest, ANarrowTableKeepsEveryColumnApartAndFiveRows) {
    load("minimize sin(x) + cos(y) + 0.1x^2 + 0.1y^2 + z^2\nstart: (1, 0, 1)\nmethods: SD, CG, "
         "coordinate-descent");
    panel.resize(panel.minimumSizeHint());
    cursor.goTo(cursor.lastStep());
    QCoreApplication::processEvents();
    EXPECT_TRUE(outcomes.isVisible());
    EXPECT_GE(table.viewport()->height(), 4 * table.rowHeight()); // The scroll bar takes the fifth.
    for (int column = 0; column < table.model()->columnCount(); ++column) {
        const QString text = table.model()->index(1, column).data().toString();
        EXPECT_GE(table.columnWidth(column), table.fontMetrics().horizontalAdvance(text) + 8) << column;
    }
}

TEST_F(ResultsPanelTest, TheLecturesFitANarrowStrip) {
    panel.resize(640, 190);
    for (const QString& text : {lecture, walls, QString("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]"),
                                QString("A = [4 1; 1 3]\nb = [5; 4]\nstop: relative-step < 0.1")}) {
        load(text);
        cursor.goTo(cursor.lastStep());
        for (const int run : {0, 1}) {
            cursor.setFocusedRun(run);
            QCoreApplication::processEvents();
            EXPECT_EQ(table.horizontalScrollBar()->maximum(), 0) << text.toStdString();
        }
    }
}

TEST_F(ResultsPanelTest, TheStepNumbersStayInSight) {
    load("minimize a^2 + 2b^2 + 3c^2 + 4d^2 + 5g^2 + 6h^2 + a + b + c + d + g + h");
    panel.resize(640, 190);
    cursor.goTo(3);
    QCoreApplication::processEvents();
    QScrollBar& bar = *table.horizontalScrollBar();
    const auto firstColumnAt = [&](int offset) {
        bar.setValue(offset);
        return table.grab(QRect(0, 0, table.columnWidth(0), 4 * table.rowHeight())).toImage();
    };
    ASSERT_GT(bar.maximum(), 50);
    EXPECT_EQ(firstColumnAt(10), firstColumnAt(bar.maximum()));
}

} // namespace
} // namespace zigzag
