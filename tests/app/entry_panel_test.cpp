#include "app/typeset/formula_list.h"
#include "app/views/common/workspace.h"
#include "app/views/entry/entry_panel.h"
#include "app/views/entry/line_folding.h"
#include "app/views/window/step_keys.h"
#include "core/run/solution.h"
#include "tests/core/named_methods.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBlock>
#include <QToolButton>
#include <QUndoStack>
#include <gtest/gtest.h>

#include <fstream>

namespace zigzag {
namespace {

const QString system2x2 = "A = [3 2; 2 6]  # the matrix\nb = [2; -8]\nstart: (-2, -2)\n";
const QString constrained =
    "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n  3x1 - 2x2 >= 6\n  3x1 + 2x2 <= 15\n"
    "  x1, x2 >= 0\nstart: (3, 0)\n";

/// The panel alone in a window that binds undo, redo and the stepping keys, as the main window does.
class EntryPanelTest : public testing::Test {
protected:
    void SetUp() override {
        QUndoStack* stack = &document.undoStack();
        panel.addAction({}, QKeySequence("Ctrl+Z"), stack, &QUndoStack::undo);
        panel.addAction({}, QKeySequence("Ctrl+Y"), stack, &QUndoStack::redo);
        panel.addAction({}, QKeySequence(Qt::Key_Minus), &panel,
                        [] { ADD_FAILURE() << "a typed sign was taken for a shortcut"; });
        new StepKeys(workspace, panel);
        load(system2x2);
        panel.resize(310, 690);
        panel.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&panel));
    }

    template <typename Widget>
    Widget& find(const QString& name) {
        for (QWidget* widget : panel.findChildren<QWidget*>()) {
            if (auto* found = dynamic_cast<Widget*>(widget); found && widget->accessibleName() == name) {
                return *found;
            }
        }
        throw std::runtime_error("no widget is called " + name.toStdString());
    }
    QPlainTextEdit& editor() { return find<QPlainTextEdit>("Problem text"); }
    FormulaList& summary() { return find<FormulaList>("How the text was understood"); }

    void settle() {
        ASSERT_TRUE(QTest::qWaitFor([this] { return !document.isSolving(); }, 60000));
        QCoreApplication::processEvents();
    }
    void load(const QString& text) {
        document.load(text);
        settle();
    }
    const Problem& problem() { return document.solution()->problem; }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(panel.windowHandle(), key, modifiers);
        settle();
    }
    void type(std::string_view text) {
        for (const char character : text) {
            QTest::keyClick(panel.windowHandle(), character);
        }
        settle();
    }
    void clickAt(const QWidget& widget, QPoint point) {
        QTest::mouseClick(panel.windowHandle(), Qt::LeftButton, {}, widget.mapTo(&panel, point));
        settle();
    }
    void click(const QString& name) { clickAt(find<QWidget>(name), find<QWidget>(name).rect().center()); }
    /// The rows of the list that "Add a method" opens, and leaves open.
    QStringList offeredMethods() {
        click("Add a method");
        const auto& list = find<QListWidget>("Methods to add");
        QStringList rows;
        for (int row = 0; row < list.count(); ++row) {
            rows << list.item(row)->text();
        }
        return rows;
    }
    void addMethod(const QString& name) {
        const auto row = static_cast<int>(offeredMethods().indexOf(name));
        const auto& list = find<QListWidget>("Methods to add");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(row)).center());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }
    void openGrid() {
        clickAt(find<QTabBar>("Way of entry"), find<QTabBar>("Way of entry").tabRect(1).center());
    }
    void clickCell(const QString& table, int row, int column) {
        const auto& view = find<QTableView>(table);
        clickAt(*view.viewport(), view.visualRect(view.model()->index(row, column)).center());
    }
    void enter(std::string_view text) {
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
        press(Qt::Key_Return);
    }

    Workspace workspace;
    Document& document = workspace.document;
    EntryPanel panel{workspace};
};

TEST_F(EntryPanelTest, DescribesAGeneratedSystemByItsSizeAndSpectrum) {
    load("A = diag(linspace(1, 50, 50))\nb = ones");
    EXPECT_TRUE(summary().accessibleDescription().contains(
        "50\u00a0unknowns, 50\u00a0non-zeros\n✓ Symmetric, positive definite"));
    EXPECT_TRUE(summary().accessibleDescription().endsWith("50"));
    load("A = poisson1d(250)\nb = ones");
    EXPECT_TRUE(summary().accessibleDescription().contains(
        "250\u00a0unknowns, 748\u00a0non-zeros\n✓ Symmetric, positive definite"));
    EXPECT_FALSE(summary().accessibleDescription().contains("Estimates"));
    const QTemporaryDir folder;
    std::ofstream(folder.filePath("a.mtx").toStdString())
        << "%%MatrixMarket matrix coordinate real symmetric\n2001 2001 3\n1 1 2\n2 1 1\n2 2 3\n";
    load("A = load(\"" + folder.filePath("a.mtx") + "\")\nmax-iterations: 9");
    EXPECT_TRUE(summary().accessibleDescription().contains("Estimates"));
    EXPECT_TRUE(summary().accessibleDescription().contains("κ ≥ 2.618"));
    EXPECT_FALSE(summary().accessibleDescription().contains("≈"));
    openGrid();
    EXPECT_TRUE(find<QLabel>("Meaning of the grid").text().contains("no grid"));
    EXPECT_FALSE(find<QTableView>("Matrix A and vector b").isVisible());
    EXPECT_FALSE(find<QToolButton>("Add a constraint").isVisible());
}

TEST_F(EntryPanelTest, ShowsHowTheTextWasUnderstood) {
    EXPECT_EQ(summary().accessibleDescription().toStdString(),
              "Solve\n[3 2; 2 6][x₁; x₂] = [2; −8]\nf = (3/2)x₁² + 2x₁x₂ + 3x₂² − 2x₁ + 8x₂\n"
              "✓ Symmetric, positive definite\nLeading minors 3, 14\nλ = 2, 7   κ = 7/2");
    load("A = [8.8 1; 1 2]\nb = [1; 1]");
    EXPECT_TRUE(summary().accessibleDescription().contains("[8.8 1; 1 2]"));
    load(constrained);
    EXPECT_EQ(find<QWidget>("Standard form").accessibleDescription(),
              "3x₁ − 2x₂ − x₃ = 6\n3x₁ + 2x₂ + x₄ = 15");
    EXPECT_EQ(find<FormulaList>("Signs, convexity and notes").accessibleDescription(),
              "x₁, …, x₄ ≥ 0\n✓ Convex, start is feasible");
    load("A = [1 2; 2 1]\nb = [1; 0]");
    EXPECT_TRUE(summary().accessibleDescription().contains("\nSymmetric, indefinite\nLeading minors 1, −3"));
}

TEST_F(EntryPanelTest, TypingGoesToTheDocumentWhichOwnsUndo) {
    panel.focusEditor();
    press(Qt::Key_End, Qt::ControlModifier);
    type("c = 12");
    EXPECT_EQ(problem().objective.quadratic()->c(), 12);
    EXPECT_EQ(workspace.cursor.step(), 0);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(editor().toPlainText(), system2x2);
    press(Qt::Key_Y, Qt::ControlModifier);
    type("3");
    EXPECT_EQ(document.text(), system2x2 + "c = 123");

    QContextMenuEvent request(QContextMenuEvent::Mouse, {5, 5}, editor().mapToGlobal(QPoint(5, 5)));
    QCoreApplication::sendEvent(editor().viewport(), &request);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
    EXPECT_TRUE(document.undoStack().canRedo());
}

TEST_F(EntryPanelTest, TheSteppingKeysAreNeverTrapped) {
    panel.focusEditor();
    press(Qt::Key_PageDown);
    press(Qt::Key_Escape);
    press(Qt::Key_Space);
    panel.focusEditor();
    click("Run: Conjugate gradients");
    press(Qt::Key_Space);
    EXPECT_EQ(workspace.cursor.step(), 3);
    panel.focusEditor();
    press(Qt::Key_Tab);
    EXPECT_FALSE(editor().hasFocus());
}

TEST_F(EntryPanelTest, AnErrorIsUnderlinedAndItsTextIsKept) {
    load("# é ∇ 😀\nminimize x^2 + y^2");
    panel.focusEditor();
    press(Qt::Key_End, Qt::ControlModifier);
    type(" @");
    ASSERT_EQ(editor().extraSelections().size(), 1);
    EXPECT_EQ(editor().extraSelections()[0].cursor.selectedText(), "@");
    EXPECT_TRUE(find<QLabel>("Error in the text").text().startsWith("Line 2, column 20: "));
    EXPECT_TRUE(summary().isDimmed());
    click("Run: Steepest descent");
    EXPECT_TRUE(document.text().endsWith("y^2 @"));

    panel.focusEditor();
    press(Qt::Key_Backspace);
    EXPECT_TRUE(editor().extraSelections().isEmpty());
    EXPECT_FALSE(find<QLabel>("Error in the text").isVisible());
    EXPECT_FALSE(summary().isDimmed());
}

TEST_F(EntryPanelTest, ARewriteKeepsTheCaretAndTheScrollPosition) {
    load(system2x2 + QString("# remark\n").repeated(80));
    panel.focusEditor();
    press(Qt::Key_End, Qt::ControlModifier);
    press(Qt::Key_Left);
    editor().verticalScrollBar()->setValue(20);
    document.setText(QString(document.text()).replace("(-2, -2)", "(10.5, 1/3)"));
    EXPECT_EQ(editor().toPlainText(), document.text());
    EXPECT_EQ(editor().textCursor().position(), document.text().size() - 1);
    EXPECT_EQ(editor().verticalScrollBar()->value(), 20);
}

TEST_F(EntryPanelTest, AHugeLineReachesTheDocumentWhole) {
    const QString pasted = "minimize x^2" + QString(" + 1").repeated(5000) + " @";
    QApplication::clipboard()->setText(pasted);
    panel.focusEditor();
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(document.text(), pasted);
    EXPECT_GT(editor().blockCount(), 1);
    EXPECT_EQ(editor().extraSelections().value(0).cursor.selectedText(), "@");
    QApplication::clipboard()->clear();
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), pasted);
    EXPECT_EQ(foldLongLines(system2x2.repeated(100)), system2x2.repeated(100));
}

TEST_F(EntryPanelTest, TheGridEditsTheTextAndKeepsABadCell) {
    openGrid();
    const QAbstractItemModel* model = find<QTableView>("Matrix A and vector b").model();
    const QAbstractItemModelTester tester(find<QTableView>("Matrix A and vector b").model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    clickCell("Matrix A and vector b", 0, 1);
    type("1/3");
    press(Qt::Key_Tab);
    enter("-0.5");
    EXPECT_EQ(problem().objective.quadratic()->a()(0, 1), Number(1) / 3);
    EXPECT_EQ(problem().objective.quadratic()->a()(1, 0), 2);
    EXPECT_EQ(problem().objective.quadratic()->b()[0], Number(-1) / 2);
    EXPECT_TRUE(document.text().contains("# the matrix"));

    const QString before = document.text();
    clickCell("Matrix A and vector b", 1, 1);
    enter("1/0");
    EXPECT_EQ(document.text(), before);
    EXPECT_EQ(model->index(1, 1).data().toString(), "1/0");
    EXPECT_TRUE(find<QLabel>("Error in the grid").text().startsWith("Row 2, column 2: "));

    click("Number of variables");
    enter("3");
    EXPECT_EQ(problem().size(), 3);
    EXPECT_EQ(model->columnCount(), 4);
    panel.focusEditor();
    EXPECT_EQ(editor().toPlainText(), document.text());
}

TEST_F(EntryPanelTest, TheGridEditsAFormulaSymmetricallyAndItsConstraints) {
    load(constrained);
    openGrid();
    clickCell("Matrix A and vector b", 0, 0);
    press(Qt::Key_Escape);
    press(Qt::Key_Right);
    type("-1");
    press(Qt::Key_Return);
    EXPECT_EQ(problem().objective.quadratic()->a()(1, 0), -1);
    clickCell("Constraints", 1, 3);
    enter("14");
    EXPECT_EQ(problem().constraints[1].bound, 14);
    clickCell("Constraints", 2, 1);
    press(Qt::Key_Space);
    press(Qt::Key_Left);
    press(Qt::Key_Space);
    EXPECT_EQ(problem().nonNegative, (std::vector{false, true}));
    clickCell("Constraints", 0, 2);
    EXPECT_EQ(problem().constraints[0].relation, Relation::Equal);
    click("Remove the current constraint");
    click("Add a constraint");
    ASSERT_EQ(problem().constraints.size(), 2U);
    EXPECT_EQ(problem().constraints[0].bound, 14);

    load("minimize x^4 + y^2");
    EXPECT_FALSE(find<QTableView>("Matrix A and vector b").isVisible());
    EXPECT_TRUE(find<QLabel>("Meaning of the grid").text().contains("not quadratic"));
}

TEST_F(EntryPanelTest, ABlockOfCellsIsPastedWholeOrNotAtAll) {
    const auto paste = [this](const QString& table, int row, int column, const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        clickCell(table, row, column);
        press(Qt::Key_V, Qt::ControlModifier);
    };
    openGrid();
    paste("Matrix A and vector b", 0, 1, "1,5\t3/4\r\n−7\t1e2\r\n");
    EXPECT_TRUE(document.text().startsWith("A = [3 1.5; 2 -7]  # the matrix\nb = [0.75; 100]"));
    paste("Matrix A and vector b", 1, 1, "1\t2\n3\t4\n");
    EXPECT_TRUE(find<QLabel>("Error in the grid").text().contains("do not fit"));
    paste("Matrix A and vector b", 0, 0, "1\tsum\n");
    EXPECT_TRUE(find<QLabel>("Error in the grid").text().contains("“sum”"));
    EXPECT_EQ(document.undoStack().count(), 1);
    paste("Matrix A and vector b", 0, 0, "4\t\t1\t5\n0\t4\t0\t6\n1\t0\t4\t7\n");
    EXPECT_EQ(problem().objective.quadratic()->b()[2], 7);
    load(constrained);
    paste("Constraints", 1, 0, "1\t1\t9\n");
    EXPECT_TRUE(document.text().contains("x1 + x2 <= 9"));
}

TEST_F(EntryPanelTest, OffersOnlyTheMethodsAndRulesThatApply) {
    addMethod("Conjugate directions");
    EXPECT_EQ(problem().methods.back().method, methodNamed("conjugate-directions"));
    click("Options");
    EXPECT_FALSE(find<QWidget>("β rule").isVisible());
    find<QWidget>("Preconditioner").setFocus();
    press(Qt::Key_Down);
    EXPECT_TRUE(document.text().contains("preconditioner: jacobi"));
    load("minimize x^4 + y^2");
    EXPECT_TRUE(find<QWidget>("β rule").isVisible());
    EXPECT_FALSE(find<QWidget>("Preconditioner").isVisible());
    EXPECT_FALSE(offeredMethods().contains("Conjugate directions"));
}

TEST_F(EntryPanelTest, TheSummaryGivesWayToTheOptionsInALowWindow) {
    load(constrained + QString("x1 + x2 <= 20\n").repeated(8));
    const QWidget& summary = find<QWidget>("Summary");
    click("Options");
    QCoreApplication::processEvents();
    EXPECT_FALSE(summary.isVisible());
    click("Options");
    QCoreApplication::processEvents();
    EXPECT_TRUE(summary.isVisible());
}

TEST_F(EntryPanelTest, TheMethodsStayInSightUnderALongSummary) {
    load(constrained + QString("x1 + x2 <= 20\n").repeated(8));
    for (const char* name : {"Run: Reduced gradient", "Add a method", "Options"}) {
        const auto& control = find<QWidget>(name);
        EXPECT_EQ(control.visibleRegion().boundingRect(), control.rect()) << name;
    }
}

TEST_F(EntryPanelTest, ColoursTheKeywordsOfEveryLanguage) {
    load("Minimalizujte s^2 + t^2\n  za podmínek s >= 1\ns + t <= 4\nsujeito a t >= 1\ns.t. t <= 3\nstart: "
         "(1, 1)");
    QStringList coloured;
    for (QTextBlock line = editor().document()->begin(); line.isValid(); line = line.next()) {
        for (const QTextLayout::FormatRange& range : line.layout()->formats()) {
            coloured << line.text().mid(range.start, range.length).trimmed();
        }
    }
    EXPECT_EQ(coloured.join('|').toStdString(), "Minimalizujte|za podmínek|sujeito a|s.t.|start:");
}

TEST_F(EntryPanelTest, WritesTheProblemInAnotherForm) {
    QTest::mouseClick(&find<QToolButton>("Write the problem in another form"), Qt::LeftButton);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions()[1]).center());
    settle();
    EXPECT_EQ(problem().form, EntryForm::Equations);
}

TEST_F(EntryPanelTest, TheListOfRunsEditsAndFollowsTheText) {
    click("Run: Conjugate gradients");
    EXPECT_EQ(workspace.cursor.focusedRun(), 1);
    click("Remove the run “Steepest descent”");
    EXPECT_TRUE(document.text().contains("methods: conjugate-gradient\n"));
    EXPECT_FALSE(find<QWidget>("Remove the run “Conjugate gradients”").isVisible());
    addMethod("Steepest descent");
    EXPECT_TRUE(document.text().contains("methods: conjugate-gradient, steepest-descent\n"));
    find<QWidget>("Run: Conjugate gradients").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Delete);
    EXPECT_TRUE(document.text().contains("methods: steepest-descent\n"));
    load(system2x2 + "methods: sd(step-size: 0.1)");
    EXPECT_TRUE(find<QWidget>("Run: Steepest descent, fixed step 0.1").isVisible());
}

TEST_F(EntryPanelTest, MethodsAreOfferedByFamilyAndChosenByKeys) {
    load(system2x2 + "methods: sd");
    EXPECT_EQ(offeredMethods().first(5),
              (QStringList{"Down the gradient", "Steepest descent", "Along conjugate directions",
                           "Conjugate gradients", "Conjugate directions"}));
    auto& list = find<QListWidget>("Methods to add");
    QTest::keyClick(&list, Qt::Key_Down);
    QTest::keyClick(&list, Qt::Key_Return);
    settle();
    EXPECT_FALSE(document.text().contains("methods:")) << "these two are the default";
    EXPECT_EQ(problem().methods.size(), 2U);
}

TEST_F(EntryPanelTest, ASecondRunOfAMethodAsksForItsSettings) {
    addMethod("Steepest descent");
    EXPECT_EQ(problem().methods.size(), 2U);
    auto* size = find<QWidget>("New run").findChild<QLineEdit*>();
    QTest::keyClicks(size, "1/8");
    QTest::keyClick(size, Qt::Key_Return);
    settle();
    EXPECT_TRUE(document.text().contains("steepest-descent(step-size: 0.125)"));
}

TEST_F(EntryPanelTest, ADeclaredNumberHasAFieldAmongTheOptions) {
    click("Options");
    click("Step size");
    enter("-1");
    EXPECT_TRUE(find<QLabel>("Error in “Step size”").isVisible());
    enter("0.1");
    EXPECT_TRUE(document.text().contains("step-size: 0.1"));
    enter("exact");
    EXPECT_FALSE(document.text().contains("step-size"));
    EXPECT_FALSE(find<QWidget>("Directions").isVisible());
}

TEST_F(EntryPanelTest, OptionsEditAndFollowTheText) {
    click("Options");
    EXPECT_FALSE(find<QComboBox>("Direction").isVisible());
    click("Start");
    enter("1/2, -3");
    EXPECT_EQ(problem().settings.start[0], Number(1) / 2);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(find<QLineEdit>("Start").text(), "(-2, -2)");
    enter("1 2 3");
    EXPECT_EQ(find<QLineEdit>("Start").text(), "1 2 3");
    EXPECT_TRUE(find<QLabel>("Error in “Start”").isVisible());
    EXPECT_EQ(document.text(), system2x2);

    press(Qt::Key_Tab);
    press(Qt::Key_Down);
    press(Qt::Key_Tab);
    enter("1e-3");
    EXPECT_EQ(problem().settings.stop, (StopRule{StopKind::Residual, Number(1) / 1000}));
    press(Qt::Key_Tab);
    press(Qt::Key_Down);
    EXPECT_TRUE(document.text().contains("norm: max"));
    press(Qt::Key_Tab);
    enter("7");
    EXPECT_EQ(problem().settings.maxIterations, 7);

    load(constrained + "direction: mccormick");
    auto& direction = find<QComboBox>("Direction");
    QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&direction, &wheel);
    EXPECT_EQ(direction.currentText(), "McCormick");
    EXPECT_FALSE(find<QLabel>("Error in “Start”").isVisible());
}

TEST_F(EntryPanelTest, AStartWhereFIsUndefinedIsRefusedWithTheReason) {
    load("minimize x - log(x)\nstart: (2)");
    click("Options");
    click("Start");
    enter("-1");
    EXPECT_EQ(problem().settings.start[0], 2);
    EXPECT_TRUE(find<QLabel>("Error in “Start”").text().contains("not defined"));
}

TEST_F(EntryPanelTest, ALectureShowsThePartChosenOrTypedIn) {
    EXPECT_FALSE(find<QToolButton>("Next problem").isVisible());
    load(system2x2 + "---\n" + constrained);
    click("Next problem");
    EXPECT_TRUE(problem().isConstrained());
    EXPECT_EQ(editor().textCursor().blockNumber(), 4);
    panel.focusEditor();
    press(Qt::Key_Home, Qt::ControlModifier);
    type(" ");
    EXPECT_EQ(document.part(), 0);
    EXPECT_EQ(editor().textCursor().position(), 1);
}

} // namespace
} // namespace zigzag
