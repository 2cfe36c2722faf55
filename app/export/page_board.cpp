#include "app/export/page_board.h"

#include "app/paint/board_heading.h"
#include "app/scene/base/picture_state.h"
#include "app/typeset/shaped_text.h"
#include "app/words/run_words.h"

#include <QFontMetricsF>
#include <QPainter>

namespace zigzag {
namespace {

/// The sheet is set in type of this one size, and the painter scales it.
constexpr double em = 20;
constexpr double boardHeadingHeight = 2.1 * em;
constexpr double footHeight = 0.4 * em;
/// The width of the board, in ems, with the largest type.
constexpr double narrowest = 23;

} // namespace

PageBoard::PageBoard(const PictureState& state, const QRectF& area) : area_(area), theme_(state.theme) {
    const Solution& solution = *state.solution;
    const Run& run = solution.runs[state.focusedRun];
    colour_ = blend(theme_.runStyle(solution, state.focusedRun).colour, theme_.ink, 0.2);
    runName_ = runName(solution, run, Naming::Brief);
    stepName_ = stepHeading(run, state.step());
    const auto sheet = [&](bool brief) {
        return SheetWriter(solution, run, {.notation = state.notation, .brief = brief}, state.numbers)
            .step(std::min(state.step(), run.stepCount()));
    };
    fit(sheet(false));
    if (pageCount() > 1) { // Fewer numbers are put in, if that saves a page.
        const PageBoard full = *this;
        fit(sheet(true));
        if (pageCount() >= full.pageCount()) {
            *this = full;
        }
    }
}

double PageBoard::typeSize() const {
    return em * area_.width() / width_;
}

double PageBoard::room() const {
    return width_ * area_.height() / area_.width() - boardHeadingHeight - footHeight;
}

// A wider sheet in the same area has smaller type and breaks fewer lines.
void PageBoard::fit(const Sheet& sheet) {
    const double widest = std::max(12 * em, area_.width() * em / std::max(theme_.smallestType, 1.0));
    width_ = std::min(widest, std::max(narrowest * em, 20 * em * area_.width() / area_.height()));
    const auto metrics = [this] {
        return SheetMetrics{
            .width = width_, .textSize = em, .smallestType = theme_.smallestType * em / typeSize()};
    };
    while (width_ < widest && SheetLayout(sheet, metrics()).height() > room()) {
        width_ = std::min(widest, 1.06 * width_);
    }
    layout_ = SheetLayout::inFewestPages(sheet, metrics(), room());
    layout_.spreadOver(room());
    pageTops_ = layout_.pageTops(room());
}

void PageBoard::paintHeading(QPainter& painter, int page) const {
    QFont font = typeFont(Typeface::Interface, em);
    font.setBold(true);
    const BoardHeading heading{runName_, stepName_, page, pageCount()};
    painter.setFont(font);
    painter.setPen(colour_);
    painter.drawText(QPointF(0.8 * em, 1.6 * em), heading.within(width_ - 1.2 * em, QFontMetricsF(font)));
}

void PageBoard::paint(QPainter& painter, int page) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme_.border, 1));
    painter.setBrush(theme_.board);
    painter.drawRect(area_);
    painter.translate(area_.topLeft());
    painter.scale(typeSize() / em, typeSize() / em);
    paintHeading(painter, page);
    painter.translate(0, boardHeadingHeight - pageTops_[page]);
    layout_.paintBetween(painter, pageTops_[page],
                         page + 1 < pageCount() ? pageTops_[page + 1] : layout_.height(), theme_);
    painter.restore();
}

} // namespace zigzag
