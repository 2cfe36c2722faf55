#pragma once

#include "app/picture/non_basic_view.h"

#include <QWidget>

class QAction;
class QLabel;

namespace zigzag {

struct Workspace;

/// The problem as the two non-basic variables see it, beside the ordinary picture. It shows itself when its
/// action is checked and there are two.
class NonBasicPanel : public QWidget {
    Q_OBJECT

public:
    explicit NonBasicPanel(Workspace& workspace, QWidget* parent = nullptr);

    QAction& toggle() const { return *toggle_; }
    PictureView& view() const { return picture_.view(); }

private:
    void showState();

    Workspace& workspace_;
    QAction* toggle_;
    QLabel* heading_;
    NonBasicView picture_;
};

} // namespace zigzag
