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
    for (const ExampleFamily& family : examplesByFamily()) {
        (new QListWidgetItem(family.name, list_))->setFlags(Qt::NoItemFlags);
        for (const auto& group : {family.lectures, family.examples}) {
            for (const Example& example : group) {
                addCard(example, appearance);
            }
        }
    }

    connect(drawing_, &QTimer::timeout, this, &Gallery::drawNextThumbnail);
    connect(list_, &QListWidget::currentRowChanged, this, &Gallery::play);
    connect(list_, &QListWidget::entered, this, [this](const QModelIndex& index) { play(index.row()); });
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated}) {
        connect(list_, signal, this, [this](const QModelIndex& index) { choose(index.row()); });
    }
    list_->setCurrentRow(1);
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
    item->setData(CardDelegate::cardRole, static_cast<int>(cards_.size()));
    PictureState look{.theme = appearance.theme(),
                      .numbers = appearance.numberFormat(),
                      .notation = appearance.notation(),
                      .thumbnail = true};
    look.theme.magnification = 1;
    auto thumbnail = std::make_unique<Thumbnail>(example.text, std::move(look));
    connect(thumbnail.get(), &Thumbnail::changed, list_,
            [this, item] { list_->viewport()->update(list_->visualItemRect(item)); });
    cards_.push_back({std::move(example), std::move(thumbnail), item});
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
    for (int row = 0; row < list_->count(); ++row) { // A heading takes a whole line.
        list_->item(row)->setSizeHint(
            cardAt(row) != nullptr ? size : QSize(width, qRound(2.4 * fontMetrics().height())));
    }
    drawing_->start();
}

// Those in sight come first.
void Gallery::drawNextThumbnail() {
    const QSize size = CardDelegate::thumbnailSize(cards_.front().item->sizeHint().width());
    const auto isInSight = [&](const Card& card) { return list_->visualItemRect(card.item).bottom() > 0; };
    const auto first = std::find_if(cards_.begin(), cards_.end(), isInSight) - cards_.begin();
    const auto count = std::ssize(cards_);
    for (int turn = 0; turn < count; ++turn) {
        Thumbnail& thumbnail = *cards_[(first + turn) % count].thumbnail;
        if (!thumbnail.isDrawnFor(size, devicePixelRatioF())) {
            thumbnail.draw(size, devicePixelRatioF());
            return;
        }
    }
    drawing_->stop();
}

const Gallery::Card* Gallery::cardAt(int row) const {
    const QVariant card = row < 0 ? QVariant() : list_->item(row)->data(CardDelegate::cardRole);
    return card.isValid() ? &cards_[card.toInt()] : nullptr;
}

void Gallery::play(int row) {
    for (const Card& card : cards_) {
        card.thumbnail->setPlaying(&card == cardAt(row));
    }
}

void Gallery::choose(int row) {
    if (isVisible() && cardAt(row) != nullptr) { // Some styles activate an item with the click.
        const QString text = cardAt(row)->example.text;
        accept();
        emit chosen(text);
    }
}

} // namespace zigzag
