#include "app/views/common/controls.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QToolButton>

namespace zigzag {
namespace {

bool isUndoOrRedo(const QKeyEvent& key) {
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
           key.keyCombination() == (Qt::CTRL | Qt::Key_Y) ||
           key.keyCombination() == (Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
}

/// A table does not claim typed characters as a text field does, so "-" would zoom the picture.
bool isTypingInTable(const QWidget* control, const QKeyEvent& key) {
    return qobject_cast<const QAbstractItemView*>(control) && key.key() < Qt::Key_Escape &&
           !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
}

class KeySharingFilter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* control = static_cast<QWidget*>(watched);
        switch (event->type()) {
        case QEvent::ShortcutOverride:
            return decideOwner(control, *static_cast<QKeyEvent*>(event));
        case QEvent::KeyPress:
            if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
                control->clearFocus();
                return true;
            }
            return false;
        case QEvent::Wheel:
            if (!control->hasFocus() && !qobject_cast<QAbstractScrollArea*>(control)) {
                event->ignore(); // It goes on to whatever scrolls behind the control.
                return true;
            }
            return false;
        default:
            return false;
        }
    }

private:
    /// An accepted override sends the key to the control, and an ignored one to the window's shortcuts.
    static bool decideOwner(const QWidget* control, QKeyEvent& key) {
        if (isUndoOrRedo(key)) {
            // What is half typed in a field is not in the document yet, and is the field's to undo.
            const auto* field = qobject_cast<const QLineEdit*>(control);
            key.setAccepted(field != nullptr && field->isModified());
            return true;
        }
        if (key.key() == Qt::Key_Escape || isTypingInTable(control, key)) {
            key.accept();
            return true;
        }
        return false;
    }
};

class ReleaseFilter : public QObject {
public:
    ReleaseFilter(QWidget& control, std::function<void()> done) : QObject(&control), done_(std::move(done)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonRelease ||
            type == QEvent::FocusOut ||
            (type == QEvent::KeyRelease && !static_cast<QKeyEvent*>(event)->isAutoRepeat())) {
            done_();
        }
        return false;
    }

private:
    std::function<void()> done_;
};

} // namespace

void onRelease(QWidget& control, std::function<void()> done) {
    control.installEventFilter(new ReleaseFilter(control, std::move(done)));
}

void shareKeysWithWindow(QWidget* control) {
    const bool takesTyping = !qobject_cast<QAbstractButton*>(control) && !qobject_cast<QComboBox*>(control) &&
                             !qobject_cast<QTabBar*>(control);
    control->setFocusPolicy(takesTyping ? Qt::StrongFocus : Qt::TabFocus);
    control->installEventFilter(new KeySharingFilter(control));
}

int emSize(const QWidget& widget, double ems) {
    return qRound(ems * widget.fontInfo().pixelSize());
}

void setTextColour(QWidget& widget, const QColor& colour) {
    QPalette palette = widget.palette();
    for (const auto role : {QPalette::WindowText, QPalette::ButtonText, QPalette::Text}) {
        palette.setColor(QPalette::Active, role, colour);
        palette.setColor(QPalette::Inactive, role, colour);
    }
    widget.setPalette(palette);
}

QLabel* messageLabel(const QColor& colour, const QString& accessibleName) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAccessibleName(accessibleName);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setTextColour(*label, colour);
    label->hide();
    return label;
}

void showMessage(QLabel& label, const QString& message) {
    label.setText(message);
    label.setAccessibleDescription(message);
    label.setVisible(!message.isEmpty());
}

QToolButton* flatButton(const QString& text, const QString& accessibleName) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAccessibleName(accessibleName);
    button->setToolTip(accessibleName);
    button->setAutoRaise(true);
    shareKeysWithWindow(button);
    return button;
}

LazyRefresh::LazyRefresh(QWidget& widget, std::function<void()> refresh)
    : widget_(widget), refresh_(std::move(refresh)) {
    widget.installEventFilter(this);
}

void LazyRefresh::request() {
    stale_ = !widget_.isVisible();
    if (!stale_) {
        refresh_();
    }
}

bool LazyRefresh::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show && std::exchange(stale_, false)) {
        refresh_();
    }
    return false;
}

} // namespace zigzag
