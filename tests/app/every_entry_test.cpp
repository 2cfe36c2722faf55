#include "tests/app/window_fixture.h"

#include <QMenu>
#include <QMenuBar>

namespace zigzag {
namespace {

/// The entries that act at once, without a dialog and without building the window anew.
void collectEntries(const QMenu& menu, QList<QAction*>& entries) {
    const QStringList passedOver{"File", "Examples", "Help", "Language", "Dark Theme", "Add a Problem"};
    for (QAction* action : menu.actions()) {
        const QString text = action->text().remove('&');
        if (passedOver.contains(text) || passedOver.contains(menu.title().remove('&')) ||
            text.endsWith("…")) {
            continue;
        }
        if (action->menu()) {
            collectEntries(*action->menu(), entries);
        } else if (!action->isSeparator()) {
            entries << action;
        }
    }
}

class EveryEntry : public WindowFixture,
                   public testing::WithParamInterface<std::pair<const char*, Scheme>> {};

TEST_P(EveryEntry, LeavesThePathDrawnAndTheTextAlone) {
    window.workspace().appearance.setScheme(GetParam().second);
    QTest::qWait(1);
    load(GetParam().first);
    press(Qt::Key_Right);
    QList<QAction*> entries;
    for (const QAction* title : window.menuBar()->actions()) {
        collectEntries(*title->menu(), entries);
    }
    ASSERT_GT(entries.size(), 50);
    for (QAction* entry : std::as_const(entries)) {
        SCOPED_TRACE(entry->text().toStdString());
        entry->trigger();
        settle();
        EXPECT_FALSE(document().error());
        EXPECT_TRUE(document().text().startsWith(GetParam().first));
        EXPECT_GT(drawn<Trail>(Role::Path).size() + drawn<Line>(Role::Path).size(), 0U);
        press(Qt::Key_Escape);
    }
}

INSTANTIATE_TEST_SUITE_P(
    Menus, EveryEntry,
    testing::Values(std::pair{"minimize x^2 + xy + 3y^2\nstart: (3, 1)\n", Scheme::Dark},
                    std::pair{"A = [4 1 0; 1 3 1; 0 1 2]\nb = [1; 2; 3]\n", Scheme::Light},
                    std::pair{
                        "maximize 4x + 6y - 2x^2 - 2xy - 2y^2\ns.t. x + y <= 2, x + 5y <= 5, x, y >= 0\n",
                        Scheme::Dark}));

} // namespace
} // namespace zigzag
