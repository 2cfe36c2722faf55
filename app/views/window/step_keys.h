#pragma once

#include <QObject>

class QKeyEvent;
class QWidget;

namespace zigzag {

struct Workspace;

/// Makes the stepping keys work all over a window. PageUp and PageDown, which presenter remotes send, always
/// step, and go on from one problem of a lecture to the next, as all the keys do in a presentation. The other
/// keys are left to a text field, and to a control that the user reached with Tab.
class StepKeys : public QObject {
public:
    StepKeys(Workspace& workspace, QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isWantedBy(const QWidget& widget, int key) const;
    bool act(const QKeyEvent& event, const QWidget& receiver);

    Workspace& workspace_;
    QWidget& window_;
    bool focusCameByTab_ = false;
};

} // namespace zigzag
