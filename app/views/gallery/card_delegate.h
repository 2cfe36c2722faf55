#pragma once

#include "app/scene/base/theme.h"
#include "app/views/gallery/gallery.h"

#include <QAbstractItemDelegate>

namespace zigzag {

/// Paints a card of the gallery: its thumbnail, with the title and the caption below.
class CardDelegate : public QAbstractItemDelegate {
public:
    /// Holds the number of an item's card. An item without it is a heading.
    static constexpr int cardRole = Qt::UserRole;

    CardDelegate(const std::vector<Gallery::Card>& cards, const Theme& theme, QObject* parent);

    /// The size of a card of this width, which has room for the longest caption.
    static QSize cardSize(const std::vector<Gallery::Card>& cards, int width, const QFont& font);
    static QSize thumbnailSize(int cardWidth);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const std::vector<Gallery::Card>& cards_;
    Theme theme_;
};

} // namespace zigzag
