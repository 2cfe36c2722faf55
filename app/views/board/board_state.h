#pragma once

#include "app/words/sheet.h"

#include <QColor>

#include <functional>

class QWidget;

namespace zigzag {

struct Workspace;

/// The run and the step that the blackboard is about. It holds until the workspace changes.
struct BoardState {
    const Workspace& workspace;
    const Solution& solution;
    const Run& run;
    int workedStep; ///< From x_{k−1} to x_k, or 0. A run that has ended stays at its last.
    int point;      ///< The k of the point that the picture shows.
    QColor colour;

    /// Nothing before the first solution.
    static std::optional<BoardState> of(const Workspace& workspace);
    SheetWriter writer(bool brief = false) const;
};

/// Calls `refresh` whenever the state or the way to show it changes, but only while the widget is on show.
/// Several changes at once make one call, before the next paint.
void followBoard(Workspace& workspace, QWidget& widget, std::function<void(const BoardState&)> refresh);

} // namespace zigzag
