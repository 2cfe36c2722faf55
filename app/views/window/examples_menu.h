#pragma once

class QMenu;
class QWidget;

namespace zigzag {

class FileCommands;
struct Workspace;

/// The gallery, the ready lectures and the examples.
void fillExamplesMenu(QMenu& menu, QWidget& window, Workspace& workspace, FileCommands& files);

} // namespace zigzag
