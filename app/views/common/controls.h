#pragma once

#include <QObject>

#include <functional>

class QColor;
class QLabel;
class QToolButton;
class QWidget;

namespace zigzag {

/// Makes a control a good neighbour of the stepping keys. While it has the focus it gets the keys that work
/// it, but never undo and redo; Escape gives the focus up; and the wheel does not change it unless it has the
/// focus. A control that takes no typing is not focused by a click.
void shareKeysWithWindow(QWidget* control);

/// Calls `done` whenever a drag or a held key on the control begins or ends, and when it loses the focus.
void onRelease(QWidget& control, std::function<void()> done);

/// The size of the widget's font in pixels, times `ems`.
int emSize(const QWidget& widget, double ems);
void setTextColour(QWidget& widget, const QColor& colour);
/// A wrapping, plain-text label that is hidden until `showMessage` gives it a text.
QLabel* messageLabel(const QColor& colour, const QString& accessibleName);
void showMessage(QLabel& label, const QString& message);
QToolButton* flatButton(const QString& text, const QString& accessibleName);

/// Brings a widget up to date at once if it is on show, and otherwise when it next is.
class LazyRefresh : public QObject {
public:
    LazyRefresh(QWidget& widget, std::function<void()> refresh);
    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& widget_;
    std::function<void()> refresh_;
    bool stale_ = true;
};

} // namespace zigzag
