#include "app/export/page_board.h"

#include "app/paint/sheet_layout.h"
#include "app/scene/base/picture_state.h"
#include "app/typeset/shaped_text.h"
#include "app/words/run_words.h"
#include "core/run/solution.h"

#include <QFontMetricsF>
#include <QPainter>

namespace zigzag {
namespace {

/// The sheet is set in type of this one size, and the painter scales it.
constexpr double em = 20;
constexpr double headingHeight = 2.1 * em;
constexpr double footHeight = 0.4 * em;
/// The width of the board, in ems: with the largest type, and with the smallest that has every number put in.
constexpr double narrowest = 23;
constexpr double widestInFull = 34;

struct FittedSheet {
    SheetLayout layout;
    double width = 0;
};

/// A wider sheet in the same area has smaller type and breaks fewer lines, so some width always fits.
FittedSheet fitted(const Sheet& sheet, QSizeF area) {
    double width = std::max(narrowest * em, 20 * em * area.width() / area.height());
    while (true) {
        SheetLayout layout(sheet, {width, em});
        const double room = width * area.height() / area.width() - headingHeight - footHeight;
        if (layout.height() <= room) {
            layout.spreadOver(room);
            return {std::move(layout), width};
        }
        width *= 1.06;
    }
}

Sheet sheetAt(const PictureState& state, int k, bool brief) {
    const Solution& solution = *state.solution;
    const WorkingStyle style{.notation = state.notation, .brief = brief};
    return SheetWriter(solution, solution.runs[state.focusedRun], style, state.numbers).step(k);
}

void paintHeading(QPainter& painter, const QString& run, const QString& step, double width) {
    const QString text = run + QStringLiteral(" · ") + step;
    QFont font = typeFont(Typeface::Interface, em);
    font.setBold(true);
    const double scale = std::min(1.0, (width - 1.6 * em) / QFontMetricsF(font).horizontalAdvance(text));
    painter.save();
    painter.translate(0.8 * em, 1.6 * em);
    painter.scale(scale, scale);
    painter.setFont(font);
    painter.drawText(QPointF(), text);
    painter.restore();
}

} // namespace

void paintPageBoard(QPainter& painter, const QRectF& area, const PictureState& state) {
    const Theme& theme = state.theme;
    const Run& run = state.solution->runs[state.focusedRun];
    const int k = std::min(state.step(), run.stepCount());
    const Sheet sheet = sheetAt(state, k, false);
    FittedSheet board = fitted(sheet, area.size());
    if (board.width > widestInFull * em) {
        if (FittedSheet brief = fitted(sheetAt(state, k, true), area.size()); brief.width < board.width) {
            board = std::move(brief);
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.border, 1));
    painter.setBrush(theme.board);
    painter.drawRect(area);
    painter.translate(area.topLeft());
    painter.scale(area.width() / board.width, area.width() / board.width);
    painter.setPen(blend(theme.runStyle(*state.solution, state.focusedRun).colour, theme.ink, 0.2));
    paintHeading(painter, runName(*state.solution, run), sheet.heading, board.width);
    painter.translate(0, headingHeight);
    for (std::size_t section = 0; section < board.layout.sectionCount(); ++section) {
        board.layout.paint(painter, section, theme);
    }
    painter.restore();
}

} // namespace zigzag
