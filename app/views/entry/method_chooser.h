#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <vector>

class QCheckBox;

namespace zigzag {

enum class Method;
struct Workspace;

/// A check box for each method, in its colour and with its marker.
class MethodChooser : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MethodChooser)

public:
    explicit MethodChooser(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& workspace_;
    std::vector<std::pair<Method, QCheckBox*>> boxes_;
};

} // namespace zigzag
