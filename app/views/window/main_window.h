#pragma once

#include "app/views/window/file_commands.h"
#include "app/views/workspace.h"

#include <QMainWindow>

class QSplitter;

namespace zigzag {

/// Puts the panels side by side. They meet only through the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    FileCommands& files() { return files_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    Workspace workspace_;
    FileCommands files_;
    QSplitter* columns_;
    bool columnsMoved_ = false;
};

} // namespace zigzag
