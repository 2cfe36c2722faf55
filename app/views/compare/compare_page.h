#pragma once

#include "app/views/common/controls.h"

#include <QScrollArea>

class QAbstractButton;
class QVBoxLayout;

namespace zigzag {

class ConditionControl;
class DialControl;
class Scoreboard;
class StepSizeControl;
struct Workspace;

/// The page that answers "which is faster, and why?": sliders for κ, the step size and a method's own
/// setting, and the scoreboard.
class ComparePage : public QScrollArea {
    Q_OBJECT

public:
    explicit ComparePage(Workspace& workspace, QWidget* parent = nullptr);

    /// Puts the widget at the foot of the page.
    void addPictureControls(QWidget* controls);

private:
    void refresh();
    void stopOnResidual();

    Workspace& workspace_;
    QVBoxLayout* column_;
    ConditionControl* condition_;
    StepSizeControl* stepSize_;
    DialControl* dial_;
    Scoreboard* scoreboard_;
    QAbstractButton* addRun_;
    QAbstractButton* betterRule_;
    LazyRefresh refresh_{*this, [this] { refresh(); }};
};

} // namespace zigzag
