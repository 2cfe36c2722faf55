#include "app/views/board/sheet_view.h"

#include "app/views/common/workspace.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace zigzag {

SheetView::SheetView(Workspace& workspace, const QString& name, QWidget* parent)
    : QAbstractScrollArea(parent), workspace_(workspace) {
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    viewport()->setBackgroundRole(QPalette::Window);
    connect(&workspace.pointer, &Pointer::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&workspace.boardPages, &BoardPages::changed, this, [this] {
        fitScrollBar();
        viewport()->update();
    });
    connect(&workspace.document, &Document::stateChanged, this, &SheetView::dimOnError);
    dimOnError();
}

void SheetView::dimOnError() {
    if (const bool dimmed = workspace_.document.error().has_value();
        std::exchange(isDimmed_, dimmed) != dimmed) {
        viewport()->update();
    }
}

SheetMetrics SheetView::metrics(double mathScale) const {
    return {.width = static_cast<double>(width()),
            .textSize = static_cast<double>(fontInfo().pixelSize()),
            .mathScale = mathScale,
            .smallestType = workspace_.appearance.theme().smallestType};
}

void SheetView::showSheet(const Sheet& sheet, SheetLayout layout, const Emphasis& emphasis) {
    layout.spreadOver(height());
    // A drag of the start changes only the last lines, and only they are painted anew.
    const bool isPlain =
        emphasis == emphasis_ && !emphasis.lit && !workspace_.appearance.isPresenting() && pageTops_.empty();
    const std::size_t shared = isPlain ? layout.sectionsSharedWith(layout_) : 0;
    layout_ = std::move(layout);
    emphasis_ = emphasis;
    const QString text = plainText(sheet);
    cutIntoPages(text != accessibleDescription());
    setAccessibleDescription(text);
    fitScrollBar();
    if (const QRectF lit = litArea(); !lit.isEmpty()) {
        const int highest = qRound(lit.top());
        const double bottom = emphasis_.showsEnd ? layout_.height() : lit.bottom();
        const int lowest = std::min(highest, qRound(bottom) - viewport()->height());
        verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), lowest, highest));
    }
    if (mouse_) {
        pointAt(mouse_);
    }
    const int top =
        shared == 0 ? 0 : qFloor(layout_.areaOf(shared - 1).bottom()) - verticalScrollBar()->value() - 2;
    viewport()->update(viewport()->rect().adjusted(0, std::clamp(top, 0, viewport()->height()), 0, 0));
}

// A sheet that is revealed a line at a time follows the lit line instead.
void SheetView::cutIntoPages(bool isNew) {
    const bool paged = workspace_.appearance.isPresenting() && !emphasis_.revealed;
    const bool hadPages =
        !std::exchange(pageTops_, paged ? layout_.pageTops(height()) : std::vector<double>()).empty();
    BoardPages& pages = workspace_.boardPages;
    if (paged || hadPages) {
        pages.set(isNew ? 0 : pages.current(), std::max(1, static_cast<int>(pageTops_.size())));
    }
}

QRectF SheetView::pageArea() const {
    const auto page = std::min<std::size_t>(workspace_.boardPages.current(), pageTops_.size() - 1);
    const double top = pageTops_.empty() ? 0 : pageTops_[page];
    const double bottom = page + 1 < pageTops_.size() ? pageTops_[page + 1] : layout_.height();
    return {0, top, static_cast<double>(width()), bottom - top};
}

bool SheetView::isRevealed(std::size_t section) const {
    return !emphasis_.revealed || layout_.phaseOf(section) <= emphasis_.revealed;
}

QRectF SheetView::litArea() const {
    QRectF area;
    for (std::size_t i = 0; emphasis_.lit && i < layout_.sectionCount(); ++i) {
        if (layout_.phaseOf(i) == emphasis_.lit) {
            area |= layout_.areaOf(i);
        }
    }
    return area;
}

std::vector<TaggedArea> SheetView::symbols() const {
    std::vector<TaggedArea> all;
    for (std::size_t i = 0; i < layout_.sectionCount() && isRevealed(i); ++i) {
        for (const TaggedArea& symbol : layout_.symbolsOf(i)) {
            all.push_back({symbol.area.adjusted(-2, -3, 2, 3).translated(0, -verticalScrollBar()->value()),
                           symbol.symbolTag});
        }
    }
    return all;
}

void SheetView::fitScrollBar() {
    if (!pageTops_.empty()) {
        verticalScrollBar()->setRange(qRound(pageArea().top()), qRound(pageArea().top()));
        return;
    }
    double bottom = 0;
    for (std::size_t i = 0; i < layout_.sectionCount() && isRevealed(i); ++i) {
        bottom = layout_.areaOf(i).bottom();
    }
    verticalScrollBar()->setRange(0, std::max(0, qRound(bottom) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
}

void SheetView::paintEvent(QPaintEvent* event) {
    const Theme& theme = workspace_.appearance.theme();
    const int scrolled = verticalScrollBar()->value();
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isDimmed_ ? 0.4 : 1);
    painter.setPen(Qt::NoPen);
    if (QRectF lit = litArea() & pageArea(); !lit.isEmpty()) {
        lit.setRight(std::min<double>(lit.right(), viewport()->width()));
        painter.setBrush(blend(theme.board, emphasis_.colour, 0.13));
        painter.drawRoundedRect(lit.translated(0, -scrolled), 4, 4);
    }
    if (const auto pointed = workspace_.pointer.symbolTag()) {
        painter.setBrush(blend(theme.board, emphasis_.colour, 0.35));
        for (const TaggedArea& symbol : symbols()) {
            if (symbol.symbolTag == pointed) {
                painter.drawRoundedRect(symbol.area, 3, 3);
            }
        }
    }
    if (hasFocus()) {
        painter.fillRect(0, 0, 2, viewport()->height(), theme.accent);
    }
    painter.translate(0, -scrolled);
    if (!pageTops_.empty()) {
        layout_.paintBetween(painter, pageArea().top(), pageArea().bottom(), theme);
        return;
    }
    for (std::size_t i = 0; i < layout_.sectionCount() && isRevealed(i); ++i) {
        if (layout_.areaOf(i).intersects(event->rect().translated(0, scrolled))) {
            layout_.paint(painter, i, theme);
        }
    }
}

void SheetView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void SheetView::mouseMoveEvent(QMouseEvent* event) {
    pointAt(event->position());
}

bool SheetView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Hide && !std::exchange(pageTops_, {}).empty()) {
        workspace_.boardPages.set(0, 1);
    }
    if (mouse_ && (event->type() == QEvent::Leave || event->type() == QEvent::Hide)) {
        pointAt(std::nullopt);
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void SheetView::scrollContentsBy(int dx, int dy) {
    viewport()->scroll(dx, dy);
    if (mouse_) {
        pointAt(mouse_);
    }
}

void SheetView::pointAt(std::optional<QPointF> place) {
    mouse_ = place;
    std::optional<SymbolTag> symbolTag;
    for (const TaggedArea& symbol : symbols()) {
        if (place && symbol.area.contains(*place)) {
            symbolTag = symbol.symbolTag;
        }
    }
    workspace_.pointer.setSymbolTag(symbolTag);
}

} // namespace zigzag
