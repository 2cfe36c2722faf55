#include "app/views/gallery/gallery.h"

#include "app/views/common/appearance.h"
#include "app/views/gallery/card_delegate.h"
#include "app/views/gallery/thumbnail.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QScrollBar>
#include <QTimer>

namespace zigzag {

Gallery::Gallery(const Appearance& appearance, QWidget* window)
    : QDialog(window), list_(new QListWidget), drawing_(new QTimer(this)) {
    setWindowTitle(tr("Gallery"));
    list_->setAccessibleName(tr("Examples and lectures"));
    list_->setViewMode(QListView::IconMode);
    list_->setMovement(QListView::Static);
    list_->setResizeMode(QListView::Adjust);
    list_->setSelectionRectVisible(false);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
    list_->setMouseTracking(true);
    list_->setItemDelegate(new CardDelegate(cards_, appearance.theme(), list_));
    list_->viewport()->setBackgroundRole(QPalette::Window);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    list_->viewport()->setCursor(Qt::PointingHandCursor);
    list_->viewport()->installEventFilter(this);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 0, 0);
    column->addWidget(list_);
    for (const auto& group : {examples(), readyLectures()}) {
        for (const Example& example : group) {
            addCard(example, appearance);
        }
    }

    connect(drawing_, &QTimer::timeout, this, &Gallery::drawNextThumbnail);
    connect(list_, &QListWidget::currentRowChanged, this, &Gallery::play);
    connect(list_, &QListWidget::entered, this, [this](const QModelIndex& index) { play(index.row()); });
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated}) {
        connect(list_, signal, this, [this](const QModelIndex& index) { choose(index.row()); });
    }
    list_->setCurrentRow(0);
    setMinimumSize(320, 320);
    resize(window->size() * 0.94);
}

// The list paints the cards, so it must go before them.
Gallery::~Gallery() {
    list_->viewport()->removeEventFilter(this);
    list_->disconnect(this);
    delete list_;
}

void Gallery::addCard(Example example, const Appearance& appearance) {
    auto* item = new QListWidgetItem(example.title, list_);
    item->setData(Qt::AccessibleDescriptionRole, example.caption);
    PictureState look{.theme = appearance.theme(),
                      .numbers = appearance.numberFormat(),
                      .notation = appearance.notation(),
                      .thumbnail = true};
    look.theme.magnification = 1;
    auto thumbnail = std::make_unique<Thumbnail>(example.text, std::move(look));
    connect(thumbnail.get(), &Thumbnail::changed, list_,
            [this, item] { list_->viewport()->update(list_->visualItemRect(item)); });
    cards_.push_back({std::move(example), std::move(thumbnail)});
}

bool Gallery::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        layOutCards();
    } else if (event->type() == QEvent::Leave) {
        play(list_->currentRow());
    }
    return false;
}

void Gallery::layOutCards() {
    // The list wraps a row that would reach its last pixel.
    const int width = list_->viewport()->width() - 2;
    const int columns = std::max(1, width / (15 * fontMetrics().height()));
    const QSize size = CardDelegate::cardSize(cards_, width / columns, font());
    list_->setGridSize(size);
    for (int card = 0; card < list_->count(); ++card) {
        list_->item(card)->setSizeHint(size);
    }
    drawing_->start();
}

// Those in sight come first.
void Gallery::drawNextThumbnail() {
    const QSize size = CardDelegate::thumbnailSize(list_->gridSize().width());
    const int count = list_->count();
    const int first = std::max(0, list_->indexAt({list_->gridSize().width() / 2, 0}).row());
    for (int turn = 0; turn < count; ++turn) {
        Thumbnail& thumbnail = *cards_[(first + turn) % count].thumbnail;
        if (!thumbnail.isDrawnFor(size, devicePixelRatioF())) {
            thumbnail.draw(size, devicePixelRatioF());
            return;
        }
    }
    drawing_->stop();
}

void Gallery::play(int card) {
    for (int each = 0; each < std::ssize(cards_); ++each) {
        cards_[each].thumbnail->setPlaying(each == card);
    }
}

void Gallery::choose(int card) {
    if (isVisible()) { // Some styles activate an item with the click.
        const QString text = cards_[card].example.text;
        accept();
        emit chosen(text);
    }
}

} // namespace zigzag
