#pragma once

#include "app/views/common/workspace.h"
#include "app/views/files/file_commands.h"

#include <QMainWindow>

#include <memory>

namespace zigzag {

class Panels;
class Presenter;

/// Owns the workspace, and builds the panels and menus over it: once, and anew for another scheme or
/// language.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    FileCommands& files() { return files_; }

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void build();
    void rebuildSoon();
    void followLook();

    Workspace workspace_;
    FileCommands files_;
    std::unique_ptr<Presenter> presenter_;
    std::unique_ptr<Panels> panels_; ///< They refer to the workspace, so they must go before it.
    Scheme builtScheme_ = Scheme::Light;
    bool rebuildDue_ = false;
};

} // namespace zigzag
