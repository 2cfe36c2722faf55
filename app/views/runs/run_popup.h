#pragma once

#include "app/views/runs/setting_fields.h"

#include <QCoreApplication>
#include <QFrame>

class QComboBox;
class QLabel;

namespace zigzag {

class FormRows;
struct Workspace;

/// A small form that adds a run: a method with settings of its own. A click elsewhere closes it.
class RunPopup : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(RunPopup)

public:
    RunPopup(Workspace& workspace, QWidget* parent);

    /// Opens beside the button, filled in from a run.
    void openAt(const QWidget& button, std::size_t run);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addRow(const QString& label, QWidget* control);
    const Method& method() const;
    void showRows();
    void complain(const QString& message);
    void submit();
    /// Adds the run, or returns what is wrong with it.
    QString addTo(Problem& problem) const;
    QString readFields(const Problem& problem, Settings& settings) const;

    Workspace& workspace_;
    FormRows* form_;
    QComboBox* method_;
    std::vector<std::pair<const Setting*, QWidget*>> controls_;
    QLabel* complaint_;
};

} // namespace zigzag
