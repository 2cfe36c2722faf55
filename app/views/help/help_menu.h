#pragma once

class QMenu;
class QWidget;

namespace zigzag {

/// One entry for each page of the manual, and About.
void fillHelpMenu(QMenu& menu, QWidget& window);

} // namespace zigzag
