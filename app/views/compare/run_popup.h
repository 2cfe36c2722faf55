#pragma once

#include "app/views/common/setting_choices.h"

#include <QCoreApplication>
#include <QFrame>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace zigzag {

enum class Method;
struct Problem;
struct Workspace;

/// A small form that adds a run: a method with settings of its own. A click elsewhere closes it.
class RunPopup : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(RunPopup)

public:
    RunPopup(Workspace& workspace, QWidget* parent);

    /// Opens beside the button, filled in from the focused run.
    void openAt(const QWidget& button);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addRow(const QString& label, QWidget* control);
    Method method() const;
    void showRows();
    void complain(const QString& message);
    void submit();
    /// Adds the run, or returns what is wrong with it.
    QString addTo(Problem& problem) const;
    QString readFields(const Problem& problem, Settings& settings) const;

    Workspace& workspace_;
    QFormLayout* form_;
    QComboBox* method_;
    QLineEdit* stepSize_;
    QLineEdit* directions_;
    std::vector<std::pair<SettingChoice, QComboBox*>> choices_;
    QLabel* complaint_;
};

} // namespace zigzag
