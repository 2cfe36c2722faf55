#pragma once

#include <QWidget>

class QAction;
class QBoxLayout;
class QSlider;

namespace zigzag {

struct Workspace;

/// The controls of the comparisons in the picture. Its actions serve the View menu too.
class PictureControls : public QWidget {
    Q_OBJECT

public:
    explicit PictureControls(Workspace& workspace, QWidget* parent = nullptr);

private:
    void addCheckBox(QBoxLayout& layout, QAction& action, const QString& text);
    void addButton(QBoxLayout& layout, QAction& action, const QString& text);
    void showState();

    Workspace& workspace_;
    QSlider* stretch_;
    QAction* sideBySide_;
    QAction* map_;
    QAction* basins_;
    QAction* pin_;
    QAction* unpin_;
};

} // namespace zigzag
