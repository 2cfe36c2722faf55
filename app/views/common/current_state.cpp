#include "app/views/common/current_state.h"

#include "app/views/common/workspace.h"

namespace zigzag {

PictureState currentState(const Workspace& workspace) {
    const Appearance& appearance = workspace.appearance;
    const Pointer& pointer = workspace.pointer;
    const Overlays telling = workspace.quiz.isOn() ? Overlays{Overlay::PathAhead, Overlay::Gradient,
                                                              Overlay::RatioTest, Overlay::Probe}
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
            .pointedAt = pointer.symbolTag(),
            .trial = pointer.trialAlpha() ? std::optional(Trial{pointer.trialStep(), *pointer.trialAlpha()})
                                          : std::nullopt,
            .probe = pointer.probe(),
            .asking = workspace.quiz.isOn(),
            .guess = workspace.quiz.guess()};
}

PictureState picturedState(const Workspace& workspace) {
    PictureState state = currentState(workspace);
    const Comparison& comparison = workspace.comparison;
    state.dragging = workspace.document.isDragging();
    if (state.dragging && !state.asking) { // So that the whole of each path is seen to follow.
        state.overlays |= Overlay::PathAhead;
    }
    if (comparison.pictured() == state.solution) {
        state.ghosts = state.asking ? std::vector<Ghost>() : comparison.ghosts();
        state.startMap = comparison.startMap();
    }
    state.solution = comparison.pictured();
    return state;
}

void watchState(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed) {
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
