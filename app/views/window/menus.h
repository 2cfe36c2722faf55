#pragma once

class QMainWindow;

namespace zigzag {

class FileCommands;
class Panels;
class Presenter;
struct Workspace;

/// What the menus act on.
struct MenuTargets {
    Workspace& workspace;
    FileCommands& files;
    Panels& panels;
    Presenter& presenter;
};

void buildMenus(QMainWindow& window, const MenuTargets& targets);

} // namespace zigzag
