#include "tests/app/window_fixture.h"

#include <QUndoStack>

#include <array>
#include <random>

namespace zigzag {
namespace {

constexpr std::array problems{
    "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n",
    "A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]\nmethods: SD, CG, conjugate-directions\n",
    "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1, x2 >= 0\n",
    "maximize x + 2y + z\nsubject to\nx + y + z = 4\ny <= 2\nx, y, z >= 0\nmethods: RG, CG\n",
    "minimize x^2 + y^2\nsubject to\nx + y <= 1\nx + y >= 2\n",
    "minimize x*log(x) + y*log(y)\nsubject to\nx + y <= 1\nx, y >= 0\n",
    "minimize x^2 - 4x\nsubject to\nx <= 1\n",
    "A = [1 0; 0 -1]\nb = [1; 1]\n",
    "A = [3e150 2e150; 2e150 6e150]\nb = [2; -8]\nstep-size: 0.5\n",
    "minimize x1^2 + 2x2^2 + 3x3^2 + x4^2 - x1\nsubject to\nx1 + x2 = 1\nx3 + x4 = 2\n",
};

constexpr std::array keys{Qt::Key_Right, Qt::Key_Right, Qt::Key_Right,  Qt::Key_Left, Qt::Key_End,
                          Qt::Key_Home,  Qt::Key_Z,     Qt::Key_F,      Qt::Key_V,    Qt::Key_C,
                          Qt::Key_N,     Qt::Key_L,     Qt::Key_S,      Qt::Key_G,    Qt::Key_M,
                          Qt::Key_H,     Qt::Key_W,     Qt::Key_Delete, Qt::Key_Plus, Qt::Key_A};

/// Uses the window at random, without waiting for glides, swings or the solver.
class RandomUse : public WindowFixture, public testing::WithParamInterface<unsigned> {
protected:
    int below(std::size_t limit) { return static_cast<int>(dice_() % limit); }
    QPoint somewhere() {
        const QWidget& widget = view().widget();
        return widget.mapTo(&window, QPoint(below(widget.width()), below(widget.height())));
    }

    void mistype() {
        QString text = document().text();
        const QString characters = QStringLiteral("0123456789-x ");
        document().setText(
            text.replace(below(text.size() + 1), below(2), characters[below(characters.size())]));
    }

    void act() {
        Workspace& workspace = window.workspace();
        QWindow* target = window.windowHandle();
        view().widget().setFocus();
        switch (below(16)) {
        case 0:
            document().replace(problems[below(problems.size())]);
            break;
        case 1:
            mistype();
            break;
        case 2:
            QTest::keyClick(target, Qt::Key_Z, Qt::ControlModifier);
            break;
        case 3:
            QTest::mouseClick(target, Qt::LeftButton, {}, somewhere());
            break;
        case 4:
            QTest::mousePress(target, Qt::LeftButton, {}, somewhere());
            QTest::mouseMove(target, somewhere());
            QTest::mouseRelease(target, Qt::LeftButton, {}, somewhere());
            break;
        case 5:
            QTest::keyClick(target, below(2) == 0 ? Qt::Key_Left : Qt::Key_Up, Qt::ControlModifier);
            break;
        case 6:
            workspace.appearance.setOverlay(static_cast<Overlay>(1 << below(8)), below(3) > 0);
            break;
        case 7:
            workspace.comparison.setStretch(below(2) * 0.7);
            break;
        case 8:
            control<QTabBar>("Page of the blackboard").setCurrentIndex(below(5));
            cursor().setFocusedRun(below(3));
            break;
        default:
            QTest::keyClick(target, keys[below(keys.size())]);
        }
        QCoreApplication::processEvents();
    }

private:
    std::mt19937 dice_{GetParam()};
};

TEST_P(RandomUse, LeavesTheCursorValidAndEverythingUndoable) {
    const QString original = document().text();
    for (int action = 0; action < 250; ++action) {
        act();
        ASSERT_LE(cursor().step(), cursor().lastStep());
        ASSERT_LT(cursor().focusedRun(), std::ssize(solution().runs));
    }
    document().undoStack().setIndex(0);
    settle();
    EXPECT_EQ(document().text(), original);
    EXPECT_TRUE(isAt(lifted(toDoubles(solution().runs[1].iterates.back().x)), {2, -2, 0}));
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, testing::Range(1U, 5U));

} // namespace
} // namespace zigzag
