#include "app/views/board/working_page.h"

#include "app/views/board/board_state.h"
#include "app/views/board/sheet_view.h"
#include "app/views/common/workspace.h"

#include <QScrollBar>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

// Sizes of mathematics, relative to the interface's font.
constexpr double smallMath = 1.2;
constexpr double mediumMath = 1.33;
constexpr double largeMath = 1.47;

/// Slightly smaller type is worth it only if it spares the scroll bar. In a presentation it has a floor,
/// and the sheet turns a page.
void squeeze(SheetLayout& layout, const Sheet& sheet, const SheetView& view, bool presenting) {
    if (layout.height() <= view.height()) {
        return;
    }
    if (presenting) {
        layout = SheetLayout::inFewestPages(sheet, view.metrics(smallMath), view.height());
        return;
    }
    if (layout.height() > 1.25 * view.height()) {
        return;
    }
    SheetMetrics metrics = view.metrics(smallMath);
    const double smallest = std::ceil(0.86 * metrics.textSize);
    SheetLayout smaller = layout;
    while (smaller.height() > view.height() && metrics.textSize > smallest) {
        // Smaller type also breaks fewer lines, so the height falls faster than the size.
        const double guess = std::round(metrics.textSize * std::cbrt(view.height() / smaller.height()));
        metrics.textSize = std::clamp(guess, smallest, metrics.textSize - 1);
        smaller = {sheet, metrics};
    }
    if (smaller.height() <= view.height()) {
        layout = std::move(smaller);
    }
}

} // namespace

WorkingPage::WorkingPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), working_(new SheetView(workspace, tr("Working"), this)),
      pseudocode_(new SheetView(workspace, tr("Pseudocode"), this)) {
    pseudocode_->viewport()->setBackgroundRole(QPalette::AlternateBase);
    pseudocode_->hide();
    followBoard(workspace, *this, [this](const BoardState& state) { refresh(state); });
}

void WorkingPage::setAlwaysInFull(bool full) {
    alwaysInFull_ = full;
    if (const auto state = BoardState::of(workspace_)) {
        refresh(*state);
    }
}

void WorkingPage::refresh(const BoardState& state) {
    const bool byLine = workspace_.cursor.advancesByLine() && state.run.stepCount() > 0;
    pseudocode_->setVisible(byLine);
    working_->setGeometry(0, 0, width(), height() - (byLine ? showPseudocode(state) : 0));
    if (std::exchange(shownStep_, state.workedStep) != state.workedStep) {
        working_->verticalScrollBar()->setValue(0);
    }
    if (state.workedStep == 0) {
        showStart(state);
    } else {
        showStep(state);
    }
}

/// Returns the height that it takes.
int WorkingPage::showPseudocode(const BoardState& state) {
    const Sheet sheet = state.writer().pseudocode();
    pseudocode_->resize(width(), pseudocode_->height());
    SheetLayout layout(sheet, pseudocode_->metrics(smallMath));
    const int taken = std::min(static_cast<int>(layout.height()) + 2, height() * 2 / 5);
    pseudocode_->setGeometry(0, height() - taken, width(), taken);
    const bool running = workspace_.cursor.workedStep() == state.workedStep;
    pseudocode_->showSheet(sheet, std::move(layout),
                           {running ? workspace_.cursor.phase() : std::nullopt, Phase::Test, state.colour});
    return taken;
}

void WorkingPage::showStart(const BoardState& state) {
    Sheet sheet = state.writer().step(0);
    const Sheet::Line question{formula::row({formula::words(sheet.heading.toStdString())}), true};
    sheet.sections.insert(sheet.sections.begin(), {.lines = {question}});
    SheetLayout layout(sheet, working_->metrics(smallMath));
    squeeze(layout, sheet, *working_, workspace_.appearance.isPresenting());
    working_->showSheet(sheet, std::move(layout), {.colour = state.colour});
}

// A step is set as large and as fully as there is room for.
void WorkingPage::showStep(const BoardState& state) {
    const Cursor& cursor = workspace_.cursor;
    const auto phase = cursor.workedStep() == state.workedStep ? cursor.phase() : std::nullopt;
    Sheet sheet = state.writer().step(state.workedStep);
    // Line by line the page scrolls by itself, so there is always room.
    SheetLayout layout(sheet, working_->metrics(phase ? mediumMath : smallMath));
    if (!phase && layout.height() > height() && !alwaysInFull_) {
        sheet = state.writer(true).step(state.workedStep);
        layout = {sheet, working_->metrics(smallMath)};
    }
    // Larger type also breaks more lines.
    if (const double filled = layout.height() / height(); !phase && filled < 0.88) {
        SheetLayout larger(sheet, working_->metrics(filled < 0.66 ? largeMath : mediumMath));
        if (larger.height() <= height()) {
            layout = std::move(larger);
        }
    }
    if (!phase) {
        squeeze(layout, sheet, *working_, workspace_.appearance.isPresenting());
    }
    working_->showSheet(sheet, std::move(layout),
                        {phase.value_or(Phase::Move), phase, state.colour,
                         !phase && state.workedStep == state.run.stepCount()});
}

} // namespace zigzag
