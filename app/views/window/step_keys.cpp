#include "app/views/window/step_keys.h"

#include "app/document/lecture.h"
#include "app/views/common/workspace.h"

#include <QApplication>
#include <QKeyEvent>
#include <QWidget>

namespace zigzag {

StepKeys::StepKeys(Workspace& workspace, QWidget& window)
    : QObject(&window), workspace_(workspace), window_(window) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool StepKeys::eventFilter(QObject* watched, QEvent* event) {
    const bool relevant = event->type() == QEvent::FocusIn || event->type() == QEvent::KeyPress;
    const auto* widget = relevant ? qobject_cast<QWidget*>(watched) : nullptr;
    if (!widget || widget->window() != &window_) {
        return false;
    }
    if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        focusCameByTab_ = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        return false;
    }
    // A key that a text field ignores, such as Right at its end, travels on to the field's parents.
    return act(*static_cast<QKeyEvent*>(event), window_.focusWidget() ? *window_.focusWidget() : *widget);
}

bool StepKeys::isWantedBy(const QWidget& widget, int key) const {
    if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        return false;
    }
    if (widget.testAttribute(Qt::WA_InputMethodEnabled) || widget.inherits("QMenuBar")) {
        return true;
    }
    if (key == Qt::Key_Space) {
        return focusCameByTab_ && (widget.inherits("QAbstractButton") || widget.inherits("QComboBox"));
    }
    return focusCameByTab_ && (widget.inherits("QTabBar") || widget.inherits("QSlider"));
}

bool StepKeys::act(const QKeyEvent& event, const QWidget& receiver) {
    if (event.key() == Qt::Key_Escape && workspace_.document.canInterrupt()) {
        workspace_.document.interrupt();
        return true;
    }
    if ((event.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier || isWantedBy(receiver, event.key())) {
        return false;
    }
    Cursor& cursor = workspace_.cursor;
    // A key that is held down stops at the end of its problem.
    const bool pages =
        !event.isAutoRepeat() && (event.key() == Qt::Key_PageDown || event.key() == Qt::Key_PageUp ||
                                  workspace_.appearance.isPresenting());
    switch (event.key()) {
    case Qt::Key_Right:
    case Qt::Key_Space:
    case Qt::Key_PageDown:
        if (workspace_.boardPages.turn(1)) {
            return true;
        }
        if (pages) {
            pageForward(workspace_.document, cursor);
        } else {
            cursor.forward();
        }
        return true;
    case Qt::Key_Left:
    case Qt::Key_PageUp:
        if (workspace_.boardPages.turn(-1)) {
            return true;
        }
        if (pages) {
            pageBack(workspace_.document, cursor);
        } else {
            cursor.back();
        }
        return true;
    case Qt::Key_Home:
        cursor.reset();
        return true;
    case Qt::Key_End:
        cursor.goToEnd();
        return true;
    case Qt::Key_P:
        cursor.setPlaying(!cursor.isPlaying());
        return true;
    default:
        return false;
    }
}

} // namespace zigzag
