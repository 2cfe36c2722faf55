#include "app/views/board/line_search_page.h"

#include "app/views/board/board_state.h"
#include "app/views/board/line_plot.h"
#include "app/views/board/sheet_view.h"
#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "core/methods/engine/method.h"

#include <QBoxLayout>
#include <QToolButton>

namespace zigzag {
namespace {

/// The point that the step on show leaves. At the start, that is the first step.
int origin(const BoardState& state) {
    return std::max(0, state.workedStep - 1);
}

bool hasLine(const BoardState& state) {
    return state.run.method().worksFrom == WorksFrom::Gradient && !state.solution.problem.sparse;
}

bool isSecret(const BoardState& state) {
    return state.workspace.quiz.takesGuesses() && origin(state) == state.point;
}

} // namespace

LineSearchPage::LineSearchPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), plot_(new LinePlot(workspace, this)),
      readings_(new SheetView(workspace, tr("Along the line"), this)), trialButtons_(new QWidget(this)) {
    auto* row = new QHBoxLayout(trialButtons_);
    row->setContentsMargins(emSize(*this, 0.6), 0, emSize(*this, 0.6), 0);
    for (const auto& [way, name] : {std::pair(-1, tr("Previous trial")), std::pair(1, tr("Next trial"))}) {
        QToolButton* button = flatButton(way < 0 ? "‹ " + name : name + " ›", name);
        setTextColour(*button, workspace.appearance.theme().accent);
        row->addWidget(button, 0, way < 0 ? Qt::AlignLeft : Qt::AlignRight);
        connect(button, &QToolButton::clicked, plot_, [this, by = way] { plot_->showTrial(by); });
    }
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
    const bool hasPlot = state.run.stepCount() > 0 && !isSecret(state) && hasLine(state);
    plot_->setVisible(hasPlot);
    plot_->showStep(state, origin(state));
    trialButtons_->setVisible(hasPlot && plot_->hasTrials());
    const int plotHeight = hasPlot ? std::min(width() * 4 / 5, height() / 2) : 0;
    const int top = plotHeight + (trialButtons_->isHidden() ? 0 : trialButtons_->sizeHint().height());
    plot_->setGeometry(0, 0, width(), plotHeight);
    trialButtons_->setGeometry(0, plotHeight, width(), top - plotHeight);
    readings_->setGeometry(0, top, width(), height() - top);
    showReadings(state);
}

void LineSearchPage::showReadings(const BoardState& state) {
    Sheet sheet;
    if (state.run.stepCount() == 0) {
        sheet.sections.push_back({formula::words(tr("This run takes no step.").toStdString())});
    } else if (!hasLine(state)) {
        sheet.sections.push_back(
            {formula::words(tr("This method does not move along a line.").toStdString())});
    } else if (isSecret(state)) {
        sheet.sections.push_back({formula::words(tr("Guess first, then step.").toStdString())});
    } else {
        sheet = state.writer().lineSearch(origin(state), state.workspace.pointer.trialAlpha());
    }
    readings_->showSheet(sheet, {sheet, readings_->metrics(1.3)}, {.colour = state.colour});
}

} // namespace zigzag
