#include "app/views/lecture/lecture_list.h"

#include "app/document/lecture.h"
#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/views/lecture/lecture_model.h"

#include <QGridLayout>
#include <QListView>
#include <QMouseEvent>
#include <QPushButton>
#include <QUndoStack>

namespace zigzag {
namespace {

/// Pulling a row up or down moves its problem along with the pointer.
class PulledList : public QListView {
public:
    explicit PulledList(Document& document) : document_(document) {}

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        const QModelIndex under = indexAt(event->pos());
        if (event->buttons() == Qt::LeftButton && under.isValid()) {
            moveProblem(document_, document_.part(), under.row());
        }
    }

private:
    Document& document_;
};

} // namespace

LectureList::LectureList(Workspace& workspace, QWidget& anchor)
    : QFrame(&anchor, Qt::Popup), workspace_(workspace), list_(new PulledList(workspace.document)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(Box);
    list_->setAccessibleName(tr("Problems of the lecture"));
    list_->setModel(new LectureModel(workspace.document, workspace.appearance.theme().error, this));
    list_->setUniformItemSizes(true);
    list_->setSpacing(emSize(anchor, 0.15));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = new QVBoxLayout(this);
    column->addWidget(list_, 1);
    addButtons(*column);

    Document* document = &workspace.document;
    markCurrent();
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, document,
            [document](const QModelIndex& row) { document->setPart(row.row()); });
    connect(list_, &QListView::activated, this, &QWidget::close);
    connect(document, &Document::stateChanged, this, &LectureList::markCurrent);
    addAction(QString(), QKeySequence::Undo, &document->undoStack(), &QUndoStack::undo);

    resize(std::max(anchor.width(), sizeHint().width()), emSize(anchor, 26));
    move(anchor.mapToGlobal(QPoint()));
    show();
    list_->setFocus();
}

void LectureList::addButtons(QBoxLayout& column) {
    Document* document = &workspace_.document;
    auto* grid = new QGridLayout;
    const auto add = [&](const QString& text, const QKeySequence& key, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setAccessibleName(text);
        button->setShortcut(key);
        button->setToolTip(key.toString(QKeySequence::NativeText));
        connect(button, &QPushButton::clicked, this, act);
        grid->addWidget(button, grid->count() / 3, grid->count() % 3);
    };
    const auto shift = [document](int rows) {
        moveProblem(*document, document->part(), document->part() + rows);
    };
    add(tr("Add"), Qt::Key_Insert, [document] { addProblem(*document, newProblemText()); });
    add(tr("Duplicate"), Qt::CTRL | Qt::Key_Insert, [document] { duplicateProblem(*document); });
    add(tr("Remove"), Qt::Key_Delete, [document] { removeProblem(*document); });
    add(tr("Move up"), Qt::CTRL | Qt::Key_Up, [shift] { shift(-1); });
    add(tr("Move down"), Qt::CTRL | Qt::Key_Down, [shift] { shift(1); });
    add(tr("Close"), Qt::Key_Escape, [this] { close(); });
    column.addLayout(grid);
}

void LectureList::markCurrent() {
    list_->setCurrentIndex(list_->model()->index(workspace_.document.part(), 0));
}

} // namespace zigzag
