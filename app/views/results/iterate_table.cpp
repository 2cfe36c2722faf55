#include "app/views/results/iterate_table.h"

#include "app/views/common/workspace.h"
#include "app/views/results/iterate_model.h"

#include <QAbstractItemDelegate>
#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <numeric>

namespace zigzag {
namespace {

/// Copying more would hold up the window.
constexpr qint64 mostCopiedCells = 1'000'000;

int cellPadding(const QFontMetrics& metrics) {
    return metrics.height() / 2;
}

/// Aligns right. A number is never cut off: one that is too wide for its cell is squeezed.
void drawCellText(QPainter& painter, const QRect& cell, const QString& text) {
    const QFontMetrics metrics = painter.fontMetrics();
    const int padding = cellPadding(metrics);
    const int width = metrics.horizontalAdvance(text);
    const int room = cell.width() - 2 * padding;
    painter.save();
    const int baseline = cell.top() + ((cell.height() - metrics.height()) / 2) + metrics.ascent();
    painter.translate(cell.right() + 1 - padding, baseline);
    if (width > room) {
        painter.scale(static_cast<double>(room) / width, 1);
    }
    painter.drawText(-width, 0, text);
    painter.restore();
}

} // namespace

class IterateTable::CellPainter : public QAbstractItemDelegate {
public:
    explicit CellPainter(IterateTable* table) : QAbstractItemDelegate(table), table_(*table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = table_.workspace_.appearance.theme();
        const bool lit = index.row() == table_.litRow();
        if (lit || option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect,
                              blend(theme.paper, lit ? table_.litColour_ : theme.mutedInk, 0.15));
        }
        if (lit && index.column() == 0 && table_.hasFocus()) {
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())),
                              table_.litColour_);
        }
        const bool ahead = index.row() > table_.litRow();
        painter->setPen(ahead || index.column() == 0 ? theme.mutedInk : theme.ink);
        drawCellText(*painter, option.rect, index.data().toString());
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {table_.columnWidth(index.column()), table_.rowHeight()};
    }

private:
    const IterateTable& table_;
};

class IterateTable::Header : public QHeaderView {
public:
    explicit Header(IterateTable* table) : QHeaderView(Qt::Horizontal, table), table_(*table) {
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
    }

    /// It takes up what a scroll bar leaves of a row, so that no row is cut in half.
    QSize sizeHint() const override {
        const QScrollBar& bar = *table_.horizontalScrollBar();
        const bool scrolls = table_.horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOn;
        const int room = table_.height() - (scrolls ? bar.sizeHint().height() : 0);
        return {0, table_.rowHeight() + (room % table_.rowHeight())};
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        if (offset() > 0) {
            QPainter painter(viewport());
            paintSection(&painter, QRect(0, 0, sectionSize(0), height()), 0);
        }
    }

    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        const Theme& theme = table_.workspace_.appearance.theme();
        painter->fillRect(rect, theme.paper);
        painter->fillRect(QRect(rect.bottomLeft(), rect.bottomRight()), theme.border);
        painter->setFont(table_.font());
        painter->setPen(theme.mutedInk);
        drawCellText(*painter, rect, model()->headerData(section, Qt::Horizontal).toString());
    }

private:
    const IterateTable& table_;
};

IterateTable::IterateTable(Workspace& workspace, QWidget* parent)
    : QTableView(parent), workspace_(workspace), model_(new IterateModel(this)) {
    setAccessibleName(tr("Table of iterates"));
    setHorizontalHeader(new Header(this));
    setItemDelegate(new CellPainter(this));
    setModel(model_);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setAutoScroll(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(ContiguousSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerItem);
    addCopyActions();

    connect(this, &QTableView::clicked, this, &IterateTable::goToCurrentRow);
    connect(&workspace.document, &Document::solutionChanged, this, &IterateTable::followSolution);
    connect(&workspace.document, &Document::dragFinished, this, &IterateTable::measureColumns);
    connect(&workspace.appearance, &Appearance::changed, this, &IterateTable::showRun);
    connect(&workspace.cursor, &Cursor::focusChanged, this, &IterateTable::showRun);
    connect(&workspace.cursor, &Cursor::stepChanged, this, &IterateTable::followCursor);
    connect(&workspace.cursor, &Cursor::wasReset, this, [this] {
        reached_ = 0;
        followCursor();
    });
    showRun();
}

int IterateTable::litRow() const {
    return std::min(workspace_.cursor.step(), model_->rowCount() - 1);
}

int IterateTable::rowHeight() const {
    return fontMetrics().height() * 5 / 4;
}

void IterateTable::addCopyActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys, auto action) {
        addAction(text, keys, this, action)->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("&Copy in Full Precision"), QKeySequence::Copy, [this] { copyRows(IterateModel::plainTextRole); });
    add(tr("Copy as &Shown"), {}, [this] { copyRows(Qt::DisplayRole); });
    add(tr("Select &All"), QKeySequence::SelectAll, [this] { selectAll(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void IterateTable::showRun() {
    const auto& solution = workspace_.document.solution();
    if (!solution) {
        return;
    }
    const int run = workspace_.cursor.focusedRun();
    litColour_ = workspace_.appearance.theme().runStyle(*solution, run).colour;
    model_->showRun(solution, run, workspace_.appearance.numberFormat(), workspace_.appearance.notation(),
                    reached_);
    // In a drag the columns hold still for as long as they can.
    if (workspace_.document.isDragging() && model_->columnCount() == std::ssize(columnWidths_)) {
        spreadColumns();
        if (!fits(litRow())) {
            measureColumns();
        }
    } else {
        measureColumns();
    }
    followCursor();
}

bool IterateTable::fits(int row) const {
    const QFontMetrics metrics = fontMetrics();
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QString text = model_->index(row, column).data().toString();
        if (metrics.horizontalAdvance(text) + 2 * cellPadding(metrics) > columnWidth(column)) {
            return false;
        }
    }
    return true;
}

void IterateTable::followSolution() {
    if (!workspace_.document.hasOnlyGrown()) {
        showRun();
        return;
    }
    const int lit = litRow();
    model_->extendRun(workspace_.document.solution(), workspace_.cursor.focusedRun(), reached_);
    measureColumns();
    if (litRow() != lit) {
        followCursor();
    }
    viewport()->update();
}

void IterateTable::followCursor() {
    reached_ = std::max(reached_, workspace_.cursor.step());
    model_->setReached(reached_);
    const QModelIndex lit = model_->index(litRow(), 0);
    if (currentIndex().row() != lit.row()) {
        selectionModel()->setCurrentIndex(lit, QItemSelectionModel::Clear);
    }
    updateGeometries(); // The scroll bar must know of the new rows now.
    const int sideways = horizontalScrollBar()->value();
    scrollTo(lit);
    horizontalScrollBar()->setValue(sideways);
    viewport()->update();
}

void IterateTable::goToCurrentRow() {
    if (currentIndex().isValid()) {
        workspace_.cursor.setPlaying(false);
        workspace_.cursor.goTo(currentIndex().row());
    }
}

void IterateTable::keyPressEvent(QKeyEvent* event) {
    // The plain arrows belong to stepping, and Home and End to the rows.
    const int row = currentIndex().row();
    const bool sideways = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    if (sideways && event->modifiers().testFlag(Qt::ShiftModifier)) {
        horizontalScrollBar()->triggerAction(event->key() == Qt::Key_Left ? QScrollBar::SliderPageStepSub
                                                                          : QScrollBar::SliderPageStepAdd);
    } else if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        setCurrentIndex(model_->index(event->key() == Qt::Key_Home ? 0 : model_->rowCount() - 1, 0));
    } else {
        QTableView::keyPressEvent(event);
    }
    if (currentIndex().row() != row) {
        goToCurrentRow();
    }
}

// The column of k stays in sight, over those that scroll beneath it.
void IterateTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (horizontalOffset() == 0) {
        return;
    }
    const Theme& theme = workspace_.appearance.theme();
    QPainter painter(viewport());
    QStyleOptionViewItem option;
    for (int row = std::max(rowAt(0), 0); row < model_->rowCount() && rowViewportPosition(row) < height();
         ++row) {
        option.rect = QRect(0, rowViewportPosition(row), columnWidth(0), rowHeight());
        painter.fillRect(option.rect, theme.panel);
        itemDelegate()->paint(&painter, option, model_->index(row, 0));
    }
}

void IterateTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx != 0) {
        viewport()->update();
        horizontalHeader()->viewport()->update();
    }
}

void IterateTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    spreadColumns();
    if (event->size().height() != event->oldSize().height()) {
        followCursor();
    }
}

void IterateTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        measureColumns();
    }
}

void IterateTable::measureColumns() {
    const QFontMetrics metrics = fontMetrics();
    verticalHeader()->setDefaultSectionSize(rowHeight());
    columnWidths_.clear();
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        // Close behind its neighbour, a short fraction would read as part of a mixed number.
        const int least = column == 0 ? 0 : metrics.horizontalAdvance(QStringLiteral("0.000"));
        const int text = std::max(
            {least, metrics.horizontalAdvance(title), metrics.horizontalAdvance(model_->longText(column))});
        columnWidths_.push_back(text + (2 * cellPadding(metrics)));
    }
    spreadColumns();
}

// Neither the columns nor the bar below them may depend on the bar beside them, or each would call the other
// up for ever.
void IterateTable::spreadColumns() {
    if (columnWidths_.empty()) {
        return;
    }
    const double room = width() - verticalScrollBar()->sizeHint().width();
    const int needed = std::accumulate(columnWidths_.begin(), columnWidths_.end(), 0);
    const double extra = std::max(0.0, room - needed) / (static_cast<double>(columnWidths_.size()) - 0.75);
    setHorizontalScrollBarPolicy(room < needed ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    double edge = 0;
    for (int column = 0; column < std::ssize(columnWidths_); ++column) {
        const double next = edge + columnWidths_[column] + (column == 0 ? extra / 4 : extra);
        setColumnWidth(column, qRound(next) - qRound(edge));
        edge = next;
    }
}

void IterateTable::copyRows(int role) {
    const QItemSelection selection = selectionModel()->selection();
    int first = selection.isEmpty() ? 0 : selection.first().top();
    int last = selection.isEmpty() ? model_->rowCount() - 1 : first;
    for (const QItemSelectionRange& range : selection) {
        first = std::min(first, range.top());
        last = std::max(last, range.bottom());
    }
    if (static_cast<qint64>(last - first + 1) * model_->columnCount() > mostCopiedCells) {
        QToolTip::showText(mapToGlobal(rect().center()), tr("That is too much to copy. Select fewer rows."),
                           this);
        return;
    }
    QString text;
    for (int row = first - 1; row <= last; ++row) {
        for (int column = 0; column < model_->columnCount(); ++column) {
            text += (row < first ? model_->headerData(column, Qt::Horizontal, role)
                                 : model_->index(row, column).data(role))
                        .toString();
            text += column + 1 < model_->columnCount() ? u'\t' : u'\n';
        }
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace zigzag
