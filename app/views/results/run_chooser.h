#pragma once

#include <QTabBar>

namespace zigzag {

struct Workspace;

/// A tab for each run, which chooses the focused one and is the strip's legend too.
class RunChooser : public QTabBar {
    Q_OBJECT

public:
    explicit RunChooser(Workspace& workspace, QWidget* parent = nullptr);

protected:
    QSize tabSizeHint(int index) const override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void listRuns();

    Workspace& workspace_;
};

} // namespace zigzag
