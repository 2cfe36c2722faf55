#include "app/views/picture/current_moment.h"

#include "app/views/workspace.h"

namespace zigzag {

Moment currentMoment(const Workspace& workspace) {
    const Appearance& appearance = workspace.appearance;
    const Pointer& pointer = workspace.pointer;
    const Overlays telling = workspace.quiz.isOn()
                                 ? Overlays{Overlay::Preview, Overlay::Gradient, Overlay::RatioTest}
                                 : Overlays();
    return {.solution = workspace.document.solution(),
            .position = workspace.cursor.position(),
            .focusedRun = static_cast<std::size_t>(workspace.cursor.focusedRun()),
            .overlays = appearance.overlays() & ~telling,
            .theme = appearance.theme(),
            .numbers = appearance.numberFormat(),
            .notation = appearance.notation(),
            .byLine = workspace.cursor.advancesByLine(),
            .phase = workspace.cursor.phase(),
            .pointedAt = pointer.quantity(),
            .trial = pointer.trialAlpha() ? std::optional(Trial{pointer.trialStep(), *pointer.trialAlpha()})
                                          : std::nullopt,
            .asking = workspace.quiz.isOn(),
            .guess = workspace.quiz.guess()};
}

Moment picturedMoment(const Workspace& workspace) {
    Moment moment = currentMoment(workspace);
    const Comparison& comparison = workspace.comparison;
    moment.dragging = workspace.document.isDragging();
    if (moment.dragging && !moment.asking) { // So that the whole of each path is seen to follow.
        moment.overlays |= Overlay::Preview;
    }
    if (comparison.pictured() == moment.solution) {
        moment.ghosts = moment.asking ? std::vector<Ghost>() : comparison.ghosts();
        moment.startMap = comparison.startMap();
    }
    moment.solution = comparison.pictured();
    return moment;
}

void watchMoment(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed) {
    QObject::connect(&workspace.cursor, &Cursor::positionChanged, &observer, changed);
    QObject::connect(&workspace.cursor, &Cursor::focusChanged, &observer, changed);
    QObject::connect(&workspace.cursor, &Cursor::phaseChanged, &observer, changed);
    QObject::connect(&workspace.pointer, &Pointer::changed, &observer, changed);
    QObject::connect(&workspace.quiz, &Quiz::changed, &observer, changed);
    QObject::connect(&workspace.comparison, &Comparison::changed, &observer, changed);
    QObject::connect(&workspace.document, &Document::dragFinished, &observer, changed);
    QObject::connect(&workspace.appearance, &Appearance::changed, &observer, changed);
}

} // namespace zigzag
