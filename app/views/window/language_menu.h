#pragma once

class QMenu;

namespace zigzag {

class FileCommands;
struct Workspace;

/// Adds the choice of language. A built-in example that is on show, unedited, changes its language too.
void addLanguageMenu(QMenu& parent, Workspace& workspace, FileCommands& files);

} // namespace zigzag
