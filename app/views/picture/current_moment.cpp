#include "app/views/picture/current_moment.h"

#include "app/views/workspace.h"

namespace zigzag {

Moment currentMoment(const Workspace& workspace) {
    const Appearance& appearance = workspace.appearance;
    const Pointer& pointer = workspace.pointer;
    return {.solution = workspace.document.solution(),
            .position = workspace.cursor.position(),
            .focusedRun = static_cast<std::size_t>(workspace.cursor.focusedRun()),
            .overlays = appearance.overlays(),
            .theme = appearance.theme(),
            .numbers = appearance.numberFormat(),
            .notation = appearance.notation(),
            .byLine = workspace.cursor.advancesByLine(),
            .phase = workspace.cursor.phase(),
            .pointedAt = pointer.quantity(),
            .trial = pointer.trialAlpha() ? std::optional(Trial{pointer.trialStep(), *pointer.trialAlpha()})
                                          : std::nullopt};
}

void watchMoment(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed) {
    QObject::connect(&workspace.cursor, &Cursor::positionChanged, &observer, changed);
    QObject::connect(&workspace.cursor, &Cursor::focusChanged, &observer, changed);
    QObject::connect(&workspace.cursor, &Cursor::phaseChanged, &observer, changed);
    QObject::connect(&workspace.pointer, &Pointer::changed, &observer, changed);
    QObject::connect(&workspace.appearance, &Appearance::changed, &observer, changed);
}

} // namespace zigzag
