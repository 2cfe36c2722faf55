#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace zigzag {

struct Workspace;

/// Reset, Back, Step, Play with its speed, and the slider over all steps.
class StepBar : public QWidget {
    Q_OBJECT

public:
    explicit StepBar(Workspace& workspace, QWidget* parent = nullptr);

    /// Puts a button for the action at the end.
    void addToggle(QAction* action);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QPushButton* addButton(const QString& text, const QString& name, const QString& tip);
    void addSpeeds();
    void restyle();
    void showRange();
    void showStep();

    Workspace& workspace_;
    QPushButton* reset_;
    QPushButton* back_;
    QPushButton* step_;
    QPushButton* play_;
    QComboBox* speeds_;
    QSlider* slider_;
    QLabel* counter_;
};

} // namespace zigzag
