#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QToolButton;

namespace zigzag {

struct Workspace;

/// Above the picture during long work: how far it is, and how to stop it. Once stopped, how to run it again.
class ProgressStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProgressStrip)

public:
    ProgressStrip(Workspace& workspace, QWidget* parent);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Workspace& workspace_;
    QLabel* text_;
    QToolButton* stop_;
    QToolButton* again_;
};

} // namespace zigzag
