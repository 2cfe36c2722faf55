#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace zigzag {

struct Workspace;

/// Goes to another problem of a lecture. It is hidden while the text holds only one.
class PartChooser : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PartChooser)

public:
    explicit PartChooser(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace zigzag
