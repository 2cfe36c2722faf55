#include "app/views/board/board_panel.h"
#include "app/views/board/line_plot.h"
#include "app/views/board/sheet_view.h"
#include "app/views/common/workspace.h"

#include <QCheckBox>
#include <QClipboard>
#include <QMenu>
#include <QScrollBar>
#include <QTabBar>
#include <QTest>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

const QString race =
    "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: conjugate-gradient, steepest-descent";
const QString walled = "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\n"
                       "x1, x2 >= 0\nstart: (3, 0)\n";

class Board : public testing::Test {
protected:
    using Place = std::pair<int, std::optional<Phase>>;

    Board() {
        QFont font = panel.font();
        font.setPixelSize(15);
        panel.setFont(font);
        panel.fillViewMenu(menu);
        panel.resize(330, 690);
        panel.show();
    }

    void load(const QString& text) {
        workspace.document.load(text);
        ASSERT_TRUE(QTest::qWaitFor([&] { return !workspace.document.isSolving(); }, 60'000));
        ASSERT_FALSE(workspace.document.error());
    }

    /// The first one on show, once it is up to date.
    template <typename Widget>
    Widget& shown() {
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        for (Widget* widget : panel.findChildren<Widget*>()) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw std::logic_error("no such widget is on show");
    }

    QString text() { return shown<SheetView>().accessibleDescription(); }
    void openPage(int index) { shown<QTabBar>().setCurrentIndex(index); }
    Place place() const { return {cursor.step(), cursor.phase()}; }

    void choose(const QString& name) {
        const QList<QMenu*> menus = menu.findChildren<QMenu*>() + QList{&menu};
        for (const QMenu* each : menus) {
            for (QAction* action : each->actions()) {
                if (action->text().remove('&') == name) {
                    action->trigger();
                    return;
                }
            }
        }
        FAIL() << name.toStdString();
    }

    Workspace workspace;
    Cursor& cursor = workspace.cursor;
    BoardPanel panel{workspace};
    QMenu menu;
};

TEST_F(Board, ShowsTheFocusedRunsStep) {
    load(race);
    EXPECT_TRUE(text().contains("Does the method apply?"));
    cursor.goTo(5);
    EXPECT_TRUE(text().contains("Converged in 2 steps"));
    cursor.setFocusedRun(1);
    EXPECT_TRUE(text().contains("x⁽⁵⁾ = x⁽⁴⁾ + α₄d₄"));
    panel.copyLatexAction()->trigger();
    EXPECT_TRUE(QGuiApplication::clipboard()->text().contains("=x^{(4)}+\\alpha _{4}d_{4}"));
}

TEST_F(Board, FirstStepsOfTheLecturesNeedNoScrolling) {
    for (const QString& problem : {race, walled, QString("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]")}) {
        load(problem);
        cursor.goTo(1);
        EXPECT_EQ(shown<SheetView>().verticalScrollBar()->maximum(), 0) << problem.toStdString();
    }
}

TEST_F(Board, GoesThroughTheLinesAndBack) {
    load(walled);
    choose("A Line at a Time");
    std::vector<Place> places{place()};
    while (cursor.canGoForward()) {
        cursor.forward();
        places.push_back(place());
    }
    using enum Phase;
    const std::vector<Place> first{{0, {}},          {0, Direction}, {0, StepLength}, {1, Move},
                                   {1, BasisChange}, {1, Test},      {1, Direction},  {1, StepLength},
                                   {2, Move},        {2, Test},      {2, Direction}};
    ASSERT_EQ(places.size(), 1 + 5 * 4 + 2);
    EXPECT_TRUE(std::equal(first.begin(), first.end(), places.begin()));
    for (; cursor.canGoBack(); cursor.back()) {
        EXPECT_EQ(place(), places.back());
        places.pop_back();
    }
    EXPECT_EQ(places, std::vector{place()});
}

TEST_F(Board, KeepsItsLineValidWhenTheRunChanges) {
    load(race);
    cursor.setAdvancesByLine(true);
    cursor.setFocusedRun(1);
    cursor.goTo(2);
    cursor.forward();
    EXPECT_EQ(place(), Place(2, Phase::Direction));
    cursor.setFocusedRun(0);
    EXPECT_EQ(place(), Place(2, Phase::Test));
    cursor.forward();
    EXPECT_EQ(place(), Place(3, Phase::Test));
    workspace.document.setText("A = [2]\nb = [0]");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !workspace.document.isSolving(); }));
    EXPECT_EQ(place(), Place(0, {}));
}

TEST_F(Board, PointsOnlyAtTheLinesRevealed) {
    load(race);
    cursor.setAdvancesByLine(true);
    cursor.forward();
    auto& view = shown<SheetView>();
    const std::vector<TaggedArea> symbols = view.symbols();
    ASSERT_EQ(symbols.size(), 3); // d₀ = r₀ = b − Ax⁽⁰⁾
    QTest::mouseMove(panel.windowHandle(),
                     view.viewport()->mapTo(&panel, symbols[1].area.center().toPoint()));
    EXPECT_EQ(workspace.pointer.symbolTag(), (SymbolTag{SymbolTag::Kind::Residual, 0}));
    openPage(2);
    EXPECT_FALSE(workspace.pointer.symbolTag());
}

TEST_F(Board, DragsAlphaUpToTheWall) {
    load(walled);
    cursor.goTo(1);
    openPage(1);
    auto& plot = shown<LinePlot>();
    QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelOf(0.05).toPoint());
    EXPECT_NEAR(workspace.pointer.trialAlpha().value(), 0.05, 0.002);
    EXPECT_TRUE(text().contains("φ(α) = f(x⁽⁰⁾ + αd₀) = −15 − 260α + 1028α²"));
    EXPECT_TRUE(text().contains("crosses the level set"));
    QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelOf(0.2).toPoint());
    EXPECT_DOUBLE_EQ(workspace.pointer.trialAlpha().value(), 3.0 / 26);

    cursor.goTo(2);
    EXPECT_FALSE(workspace.pointer.trialAlpha());
    QTest::keyClick(&shown<LinePlot>(), Qt::Key_Down);
    EXPECT_EQ(workspace.pointer.trialStep(), 1);
    EXPECT_LT(workspace.pointer.trialAlpha().value(), 4581.0 / 39650);
    QTest::keyClick(&plot, Qt::Key_Return);
    EXPECT_TRUE(text().contains("touches the level set"));
    QTest::keyClick(&plot, Qt::Key_Escape);
    EXPECT_FALSE(workspace.pointer.trialAlpha());
}

TEST_F(Board, TiesAFactToItsOverlay) {
    load(race);
    cursor.goTo(2);
    openPage(2);
    QTest::mouseClick(&shown<QCheckBox>(), Qt::LeftButton);
    EXPECT_TRUE(workspace.appearance.overlays().testFlag(Overlay::Gradient));
    workspace.appearance.setOverlay(Overlay::Gradient, false);
    EXPECT_FALSE(shown<QCheckBox>().isChecked());
}

TEST_F(Board, RemembersNumbersAndNotation) {
    load(race);
    cursor.goTo(1);
    for (const char* name : {"Decimals", "6 Digits", "Step Length λ"}) {
        choose(name);
    }
    EXPECT_TRUE(text().contains("λ₀ = δ₀/d₀ᵀh₀ = 208/1200 ≈ 0.173333"));
    const Appearance nextLaunch;
    EXPECT_EQ(nextLaunch.numberFormat(), (NumberFormat{false, 6}));
    EXPECT_EQ(nextLaunch.notation(), Notation{Notation::StepLetter::Lambda});
}

} // namespace
} // namespace zigzag
