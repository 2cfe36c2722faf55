#pragma once

class QAction;
class QMainWindow;

namespace zigzag {

class BoardPanel;
class EntryPanel;
class FileCommands;
class PictureControls;
class PicturePanel;
struct Workspace;

/// What the menus act on.
struct MenuTargets {
    Workspace& workspace;
    FileCommands& files;
    EntryPanel& entry;
    PicturePanel& picture;
    BoardPanel& board;
    QAction& nonBasicView;
    PictureControls& comparisons;
};

void buildMenus(QMainWindow& window, const MenuTargets& targets);

} // namespace zigzag
