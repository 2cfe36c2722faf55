#include "app/views/play/handle_layer.h"
#include "tests/app/window_fixture.h"

#include <QSpinBox>
#include <QTableView>

#include <algorithm>

namespace zigzag {
namespace {

class CurvedEntry : public WindowFixture {
protected:
    bool isSaid(const QString& words) const {
        const QList<QWidget*> widgets = window.findChildren<QWidget*>();
        return std::any_of(widgets.begin(), widgets.end(), [&](const QWidget* widget) {
            return widget->isVisible() && widget->accessibleDescription().simplified().contains(words);
        });
    }

    void openGrid() {
        for (QTabBar* tabs : window.findChildren<QTabBar*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                if (tabs->tabText(tab) == "Matrix") {
                    click(*tabs, tabs->tabRect(tab).center());
                }
            }
        }
    }
};

TEST_F(CurvedEntry, TheStandardFormHasTheSlacksWithTheirSigns) {
    load("minimize x + y\nsubject to x^2 + y^2 <= 2, y >= x^2 - 1, xy = 0");
    EXPECT_TRUE(isSaid("x² + y² + s₁ = 2 y − s₂ = x² − 1 xy = 0"));
}

TEST_F(CurvedEntry, TheSummarySaysWhatIsNotKnownToBeConvex) {
    load("minimize x + y\nsubject to x^2 + y^2 <= 2");
    EXPECT_TRUE(isSaid("✓ Convex, start is feasible"));
    load("minimize x^2 + 2y^2\nsubject to x^2 + y^2 >= 1");
    EXPECT_TRUE(isSaid("The region is not known to be convex, start is not feasible"));
    load("minimize xy\nsubject to x^2 + y^2 <= 2");
    EXPECT_TRUE(isSaid("f is not convex, start"));
    load("minimize x + y\nsubject to x^2 + y^2 <= r^2\nr = 2");
    EXPECT_TRUE(isSaid("write “where r = 2”"));
}

TEST_F(CurvedEntry, TheGridShowsACurvedRowAndLeavesItAlone) {
    const QString text = "minimize x + y\nsubject to\n  x² + y² ≤ 2\n  x - y <= 1\n";
    load(text);
    openGrid();
    auto& grid = control<QTableView>("Constraints");
    EXPECT_EQ(grid.model()->index(0, 0).data(), "x² + y² ≤ 2");
    EXPECT_EQ(grid.columnSpan(0, 0), 4);
    click(*grid.viewport(), grid.visualRect(grid.model()->index(0, 0)).center());
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Delete, Qt::Key_7, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_EQ(document().text(), text);
    EXPECT_EQ(control<QSpinBox>("Number of variables").minimum(), 2);

    click(*grid.viewport(), grid.visualRect(grid.model()->index(1, 2)).center());
    EXPECT_EQ(document().text(), QString(text).replace("<= 1", ">= 1"));
}

TEST_F(CurvedEntry, TheStartSlidesAlongACircle) {
    load("minimize x + y\nsubject to x^2 + y^2 = 25\nstart: (5, 0)\n");
    drag(view().widget(), pixelOf({5, 0, 0}), pixelOf({2.4, 3.2, 0}));
    EXPECT_EQ(document().text(), "minimize x + y\nsubject to x^2 + y^2 = 25\nstart: (3, 4)\n");
}

TEST_F(CurvedEntry, ACurvedWallHasNoHandlesButCanBeRemoved) {
    load("minimize x^2 + y^2\nsubject to\n  (x - 2)^2 + y^2 <= 1\n  x >= 1.5\nstart: (2, 0.5)\n");
    for (const Handle& handle : window.findChild<HandleLayer*>()->handles()) {
        EXPECT_TRUE(!handle.isOnWall() || handle.index == 1);
    }
    const QPoint at = pixelOf({2.6, 0.8, 0});
    QContextMenuEvent rightClick(QContextMenuEvent::Mouse, at, view().widget().mapToGlobal(at));
    QApplication::sendEvent(&view().widget(), &rightClick);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_R);
    settle();
    EXPECT_EQ(document().text(), "minimize x^2 + y^2\nsubject to\n  x >= 1.5\nstart: (2, 0.5)\n");
}

} // namespace
} // namespace zigzag
