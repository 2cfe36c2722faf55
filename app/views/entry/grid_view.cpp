#include "app/views/entry/grid_view.h"

#include "app/scene/base/theme.h"
#include "app/views/common/controls.h"
#include "app/views/entry/grid_model.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace zigzag {
namespace {

// In ems.
constexpr double rowHeightEms = 1.7;
constexpr double narrowestColumn = 2.7;
constexpr double widestColumn = 6.5;

/// Bare labels, where the style would draw a row of buttons.
class PlainHeader : public QHeaderView {
public:
    PlainHeader(Qt::Orientation orientation, const Theme& theme) : QHeaderView(orientation), theme_(theme) {
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
        viewport()->setAutoFillBackground(false);
    }

    QSize sizeHint() const override {
        const int digits = fontMetrics().horizontalAdvance(QString::number(count()));
        return {digits + emSize(*this, 0.6), emSize(*this, 1.45)};
    }

protected:
    void paintSection(QPainter* painter, const QRect& area, int section) const override {
        painter->fillRect(area, theme_.panel);
        painter->setPen(theme_.mutedInk);
        painter->drawText(area, Qt::AlignCenter, model()->headerData(section, orientation()).toString());
    }

private:
    const Theme& theme_;
};

class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*cell*/) const override {
        auto* editor = new QLineEdit(parent);
        editor->setAlignment(Qt::AlignCenter);
        editor->setAccessibleName(GridModel::tr("Cell"));
        return editor;
    }

    /// A solution that arrives late must not wipe out what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& cell) const override {
        auto* field = static_cast<QLineEdit*>(editor);
        if (const QString text = cell.data(Qt::EditRole).toString();
            !field->isModified() && field->text() != text) {
            field->setText(text);
            field->selectAll();
        }
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& cell) const override {
        QStyleOptionViewItem plain = option;
        plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        QStyledItemDelegate::paint(painter, plain, cell);
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->save();
            painter->setPen(QPen(theme_.accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
            painter->restore();
        }
    }

protected:
    /// A block of cells is for the grid, not for the cell that is being edited.
    bool eventFilter(QObject* editor, QEvent* event) override {
        if (event->type() == QEvent::KeyPress &&
            static_cast<QKeyEvent*>(event)->matches(QKeySequence::Paste)) {
            const QString text = QGuiApplication::clipboard()->text().trimmed();
            if (text.contains(u'\t') || text.contains(u'\n')) {
                emit closeEditor(static_cast<QWidget*>(editor));
                QCoreApplication::sendEvent(parent(), event);
                return true;
            }
        }
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    const Theme& theme_;
};

} // namespace

GridView::GridView(GridModel& model, const Theme& theme, QWidget* parent)
    : QTableView(parent), model_(model) {
    setHorizontalHeader(new PlainHeader(Qt::Horizontal, theme));
    setVerticalHeader(new PlainHeader(Qt::Vertical, theme));
    setItemDelegate(new CellDelegate(theme, this));
    setModel(&model);
    setFrameShape(NoFrame);
    setCornerButtonEnabled(false);
    findChild<QAbstractButton*>()->setFixedSize(0, 0); // Disabled, the corner button would still be drawn.
    setSelectionMode(SingleSelection);
    setEditTriggers(EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    shareKeysWithWindow(this);
    connect(this, &QTableView::clicked, this, &GridView::activate);
    connect(this, &QTableView::doubleClicked, this, &GridView::activate);
    connect(&model, &GridModel::dataChanged, this, &GridView::updateGeometries);
    connect(&model, &GridModel::modelReset, this, &QWidget::updateGeometry);
    connect(&model, &GridModel::dataChanged, this, &GridView::spanTexts);
    connect(&model, &GridModel::modelReset, this, &GridView::spanTexts);
}

QSize GridView::sizeHint() const {
    return {emSize(*this, 18), heightOfRows(model_.rowCount())};
}

QSize GridView::minimumSizeHint() const {
    return {emSize(*this, 8), heightOfRows(std::min(model_.rowCount(), 2))};
}

// The stepping keys leave alone a widget that takes text. Qt would say so only while the current cell is
// editable, and the arrows could then not move on from a relation.
void GridView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    setAttribute(Qt::WA_InputMethodEnabled);
}

void GridView::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    setAttribute(Qt::WA_InputMethodEnabled);
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool idle = state() != EditingState;
    if (idle && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        activate(currentIndex());
    } else if (idle && (key == Qt::Key_Delete || key == Qt::Key_Backspace)) {
        model_.setData(currentIndex(), QString(), Qt::EditRole);
    } else if (idle && event->matches(QKeySequence::Paste)) {
        model_.paste(currentIndex(), QGuiApplication::clipboard()->text());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void GridView::updateGeometries() {
    const int shared = widthForColumns() / std::max(1, model_.columnCount());
    const QSize cell(std::max(shared, widthForText()), emSize(*this, rowHeightEms));
    if (cell != QSize(horizontalHeader()->defaultSectionSize(), verticalHeader()->defaultSectionSize())) {
        horizontalHeader()->setDefaultSectionSize(cell.width());
        verticalHeader()->setDefaultSectionSize(cell.height());
        updateGeometry();
    }
    QTableView::updateGeometries();
}

void GridView::activate(const QModelIndex& cell) {
    if (!cell.flags().testFlag(Qt::ItemIsEditable)) {
        model_.advance(cell);
    } else if (state() != EditingState) {
        edit(cell);
    }
}

void GridView::spanTexts() {
    clearSpans();
    for (int row = 0; row < model_.rowCount(); ++row) {
        if (model_.isText(row)) {
            setSpan(row, 0, 1, model_.columnCount());
        }
    }
}

int GridView::heightOfRows(int rows) const {
    const bool scrolls = model_.columnCount() * widthForText() > widthForColumns();
    return horizontalHeader()->sizeHint().height() + rows * emSize(*this, rowHeightEms) +
           (scrolls ? horizontalScrollBar()->sizeHint().height() : 0);
}

/// Judged by the top left corner, since measuring all of a large matrix would take too long.
int GridView::widthForText() const {
    constexpr int sampled = 8;
    int widest = 0;
    for (int row = 0; row < std::min(model_.rowCount(), sampled); ++row) {
        for (int column = 0; column < std::min(model_.columnCount(), sampled) && !model_.isText(row);
             ++column) {
            widest = std::max(widest,
                              fontMetrics().horizontalAdvance(model_.index(row, column).data().toString()));
        }
    }
    return std::clamp(widest + emSize(*this, 0.55), emSize(*this, narrowestColumn),
                      emSize(*this, widestColumn));
}

int GridView::widthForColumns() const {
    const int scrollBar = verticalScrollBar()->isVisible() ? verticalScrollBar()->width() : 0;
    return width() - verticalHeader()->sizeHint().width() - scrollBar;
}

} // namespace zigzag
