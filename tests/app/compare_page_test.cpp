#include "app/views/common/workspace.h"
#include "app/views/compare/compare_page.h"
#include "app/views/style/window_style.h"
#include "app/views/window/step_keys.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/step_rule.h"
#include "core/run/solution.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTest>
#include <QUndoStack>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

const QString lecture = "A = [3 2; 2 6]  # the matrix\nb = [2; -8]\nstart: (-2, -2)\n";

class ComparePageTest : public testing::Test {
protected:
    ComparePageTest() {
        applyWindowStyle(workspace.appearance.theme());
        new StepKeys(workspace, page);
        load(lecture);
        page.resize(330, 650);
        page.show();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&page));
    }

    void settle() {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !document.isSolving(); }, 60'000));
        QCoreApplication::processEvents();
    }
    void load(const QString& text) {
        document.load(text);
        settle();
        EXPECT_FALSE(document.error());
    }

    template <typename Widget = QWidget>
    Widget* shown(const QString& name) const {
        const QList<Widget*> all = page.findChildren<Widget*>();
        const auto found = std::find_if(all.begin(), all.end(), [&](const Widget* widget) {
            return widget->isVisible() && widget->accessibleName() == name;
        });
        return found == all.end() ? nullptr : *found;
    }
    QWidget& control(const QString& name) const {
        if (QWidget* widget = shown(name)) {
            return *widget;
        }
        throw std::invalid_argument("nothing on show is called " + name.toStdString());
    }
    std::string card(const QString& name) const {
        return control(name).accessibleDescription().toStdString();
    }

    void click(const QString& name) {
        QTest::mouseClick(&control(name), Qt::LeftButton, {}, {8, control(name).height() / 2});
        settle();
    }
    void press(const QString& name, Qt::Key key) {
        QTest::keyClick(&control(name), key);
        settle();
    }
    /// Presses the slider at the first share of its width, and calls `moved` at each.
    void slide(
        const QString& name, const std::vector<double>& shares, const std::function<void()>& moved = [] {}) {
        const QWidget& slider = control(name);
        const auto at = [&](double share) {
            return slider.mapTo(&page, QPoint(qRound(share * (slider.width() - 1)), slider.height() / 2));
        };
        QTest::mousePress(page.windowHandle(), Qt::LeftButton, {}, at(shares.front()));
        for (const double share : shares) {
            QTest::mouseMove(page.windowHandle(), at(share));
            settle();
            moved();
        }
        QTest::mouseRelease(page.windowHandle(), Qt::LeftButton, {}, at(shares.back()));
    }

    const Solution& solution() const { return *document.solution(); }
    double kappa() const { return solution().diagnosis->conditionNumber->toDouble(); }

    Workspace workspace;
    Document& document = workspace.document;
    ComparePage page{workspace};
};

TEST_F(ComparePageTest, OneDragShowsSteepestDescentSlowingDownAndIsOneUndo) {
    int steps = 0;
    slide("Condition number", {0.1, 0.3, 0.45, 0.6, 1}, [&] {
        EXPECT_GT(solution().runs[0].stepCount(), steps);
        steps = solution().runs[0].stepCount();
        EXPECT_EQ(solution().runs[1].stepCount(), 2);
        EXPECT_EQ(workspace.cursor.step(), steps);
    });
    EXPECT_EQ(kappa(), 1000);
    EXPECT_TRUE(document.text().contains("# the matrix"));
    EXPECT_EQ(document.undoStack().count(), 1);
    document.undoStack().undo();
    settle();
    EXPECT_EQ(document.text(), lecture);
    EXPECT_EQ(shown<QSlider>("Condition number")->value(), 22);
}

TEST_F(ComparePageTest, TheAxesSurviveAStopAtCircles) {
    slide("Condition number", {0.5});
    const QString direct = document.text();
    slide("Condition number", {0.8, 0});
    EXPECT_EQ(kappa(), 1);
    slide("Condition number", {0.5});
    EXPECT_EQ(document.text(), direct);
    EXPECT_EQ(document.undoStack().count(), 3);
}

TEST_F(ComparePageTest, KeysMoveKappaAndTheStartCanStay) {
    click("Move to the worst start with κ");
    press("Condition number", Qt::Key_Up);
    EXPECT_EQ(kappa(), 4.5);
    EXPECT_TRUE(document.text().contains("start: (-2, -2)"));
    click("Move to the worst start with κ");
    EXPECT_EQ(solution().runs[0].stepCount(), 31); // (7/11)ᵏ < 10⁻⁶
}

TEST_F(ComparePageTest, OffersAResidualRuleWhenShortStepsEndARunEarly) {
    load("A = [4 1; 1 3]\nb = [5; 4]\nmethods: steepest-descent\nstop: relative-step < 0.1\n");
    EXPECT_FALSE(shown("Stop on the residual instead"));
    slide("Condition number", {0.6});
    click("Stop on the residual instead");
    EXPECT_GT(solution().runs[0].stepCount(), 300);
}

TEST_F(ComparePageTest, AFixedStepDivergesPastTheMark) {
    EXPECT_FALSE(shown("Step size"));
    click("Fixed step size");
    slide("Step size", {0.75});
    EXPECT_LT(*solution().problem.settings.number(setting::stepSize), Number(2) / 7);
    EXPECT_EQ(solution().runs[0].outcome.status(), Status::Converged);
    slide("Step size", {0.9});
    EXPECT_TRUE(card("Steepest descent").ends_with("Diverged"));
    click("Fixed step size");
    EXPECT_EQ(document.text(), lecture);
}

TEST_F(ComparePageTest, CardsScoreFocusAndRemoveRuns) {
    EXPECT_EQ(card("Conjugate gradients"), "2 steps\n2 products with A · error 0\nThe residual is zero");
    click("Conjugate gradients");
    EXPECT_EQ(workspace.cursor.focusedRun(), 1);
    click("Remove “Steepest descent”");
    EXPECT_EQ(document.text(), lecture + "methods: conjugate-gradient\n");
    EXPECT_FALSE(shown("Remove “Conjugate gradients”"));
    EXPECT_FALSE(shown("Fixed step size"));
}

TEST_F(ComparePageTest, SaysWhatAppliesToTheProblem) {
    load("minimize x^2 + 2y^2\nsubject to x >= 1\nmethods: reduced-gradient, steepest-descent\n");
    EXPECT_NE(card("Steepest descent, ignoring the constraints").find("ignoring the constraints"),
              std::string::npos);
    EXPECT_FALSE(shown("Move to the worst start with κ"));
    load("minimize x^4 + y^2\nstart: (1, 1)\n");
    EXPECT_NE(card("Steepest descent").find("gradients"), std::string::npos);
    EXPECT_FALSE(shown("Condition number"));
    document.setText("minimize x^");
    settle();
    EXPECT_FALSE(control("Add a run").isEnabled());
}

TEST_F(ComparePageTest, AddsARunWithItsOwnSettings) {
    click("Add a run");
    press("Method", Qt::Key_Down);
    click("Add");
    EXPECT_TRUE(shown<QLabel>("Why the run cannot be added")->text().contains("already"));
    press("Preconditioner", Qt::Key_Down);
    press("Preconditioner", Qt::Key_Return);
    EXPECT_FALSE(shown("New run"));
    EXPECT_TRUE(document.text().endsWith("conjugate-gradient(preconditioner: jacobi)\n"));
    EXPECT_NE(card("Conjugate gradients, Jacobi").find("from 3.5 to 2.78"), std::string::npos);
}

TEST_F(ComparePageTest, RefusesBadSettingsWithTheReason) {
    const QString text = "A = [0 1; 1 2]\nb = [1; 1]\n";
    const auto complaint = [this] {
        click("Add");
        return shown<QLabel>("Why the run cannot be added")->text();
    };
    load(text);
    click("Add a run");
    press("Preconditioner", Qt::Key_Down);
    EXPECT_TRUE(complaint().contains("zero in row 1"));
    QTest::keyClicks(&control("Step size"), "-1");
    EXPECT_TRUE(complaint().contains("positive"));
    press("Method", Qt::Key_Down);
    press("Method", Qt::Key_Down);
    QTest::keyClicks(&control("Directions"), "(1, 2), (2, 4)");
    EXPECT_TRUE(complaint().contains("independent"));
    EXPECT_EQ(document.text(), text);
    shown<QLineEdit>("Directions")->setText("(1, 2) (2, 1)");
    click("Add");
    EXPECT_TRUE(document.text().contains("conjugate-directions(directions: (1, 2), (2, 1))"));
}

} // namespace
} // namespace zigzag
