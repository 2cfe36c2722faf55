#include "app/views/picture/current_moment.h"

#include "app/views/workspace.h"

namespace zigzag {

Moment currentMoment(const Workspace& workspace) {
    const Appearance& appearance = workspace.appearance;
    return {.solution = workspace.document.solution(),
            .position = workspace.cursor.position(),
            .focusedRun = static_cast<std::size_t>(workspace.cursor.focusedRun()),
            .overlays = appearance.overlays(),
            .theme = appearance.theme(),
            .numbers = appearance.numberFormat()};
}

void watchMoment(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed) {
    QObject::connect(&workspace.cursor, &Cursor::positionChanged, &observer, changed);
    QObject::connect(&workspace.cursor, &Cursor::focusChanged, &observer, changed);
    QObject::connect(&workspace.appearance, &Appearance::changed, &observer, changed);
}

} // namespace zigzag
