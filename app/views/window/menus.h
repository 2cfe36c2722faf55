#pragma once

class QAction;
class QMainWindow;

namespace zigzag {

class EntryPanel;
class FileCommands;
class PicturePanel;
struct Workspace;

/// What the menus act on.
struct MenuTargets {
    Workspace& workspace;
    FileCommands& files;
    EntryPanel& entry;
    PicturePanel& picture;
    QAction& nonBasicView;
};

void buildMenus(QMainWindow& window, const MenuTargets& targets);

} // namespace zigzag
