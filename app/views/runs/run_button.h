#pragma once

#include <QAbstractButton>

class QToolButton;

namespace zigzag {

struct Theme;
struct Workspace;

/// Stands for a run. A click puts the run on the blackboard, and its × or Delete removes it.
class RunButton : public QAbstractButton {
protected:
    RunButton(Workspace& workspace, int run);

    void nextCheckState() override {} // It follows the cursor.
    void keyPressEvent(QKeyEvent* event) override;

    const Theme& theme() const { return theme_; }
    QToolButton& removeButton() const { return *remove_; }

private:
    const Theme& theme_;
    QToolButton* remove_;
};

} // namespace zigzag
