#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <vector>

class QToolButton;
class QVBoxLayout;

namespace zigzag {

class RunPopup;
struct Method;
struct Workspace;

/// The runs of the problem, each with its colour and marker, and the button that adds another.
class RunList : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RunList)

public:
    explicit RunList(Workspace& workspace, QWidget* parent = nullptr);

private:
    class Row;

    void refresh();
    void offerMethods();
    void add(const Method& method);

    Workspace& workspace_;
    QVBoxLayout* column_;
    std::vector<Row*> rows_;
    QToolButton* add_;
    RunPopup* popup_ = nullptr; ///< Made when first needed.
};

} // namespace zigzag
