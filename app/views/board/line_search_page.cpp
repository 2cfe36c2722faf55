#include "app/views/board/line_search_page.h"

#include "app/views/board/board_state.h"
#include "app/views/board/line_plot.h"
#include "app/views/board/sheet_view.h"
#include "app/views/common/workspace.h"

namespace zigzag {
namespace {

/// The point that the step on show leaves. At the start, that is the first step.
int origin(const BoardState& state) {
    return std::max(0, state.workedStep - 1);
}

bool isSecret(const BoardState& state) {
    return state.workspace.quiz.takesGuesses() && origin(state) == state.point;
}

} // namespace

LineSearchPage::LineSearchPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), plot_(new LinePlot(workspace, this)),
      readings_(new SheetView(workspace, tr("Along the line"), this)) {
    followBoard(workspace, *this, [this](const BoardState& state) { refresh(state); });
    // Queued, since a trial ends while the workspace is changing, and only afterwards is all of it valid.
    const auto followTrial = [this, &workspace] {
        if (const auto state = BoardState::of(workspace); state && isVisible()) {
            showReadings(*state);
        }
    };
    connect(&workspace.pointer, &Pointer::changed, this, followTrial, Qt::QueuedConnection);
}

void LineSearchPage::refresh(const BoardState& state) {
    const int plotHeight =
        state.run.stepCount() == 0 || isSecret(state) ? 0 : std::min(width() * 4 / 5, height() / 2);
    plot_->setGeometry(0, 0, width(), plotHeight);
    readings_->setGeometry(0, plotHeight, width(), height() - plotHeight);
    plot_->setVisible(!isSecret(state));
    plot_->showStep(state, origin(state));
    showReadings(state);
}

void LineSearchPage::showReadings(const BoardState& state) {
    Sheet sheet;
    if (state.run.stepCount() == 0) {
        sheet.sections.push_back({formula::words(tr("This run takes no step.").toStdString())});
    } else if (isSecret(state)) {
        sheet.sections.push_back({formula::words(tr("Guess first, then step.").toStdString())});
    } else {
        sheet = state.writer().lineSearch(origin(state), state.workspace.pointer.trialAlpha());
    }
    readings_->showSheet(sheet, {sheet, readings_->metrics(1.3)}, {.colour = state.colour});
}

} // namespace zigzag
