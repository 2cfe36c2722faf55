#pragma once

class QMenu;

namespace zigzag {

struct MenuTargets;

/// Adds the commands that hand out the picture, the slides, the working and the table.
void addExportCommands(QMenu& menu, const MenuTargets& targets);

} // namespace zigzag
