#include "app/paint/heading_painter.h"

#include "app/paint/legend_painter.h"

#include <QFontMetricsF>
#include <QPainter>

namespace zigzag {
namespace {

/// In pixels.
struct HeadingSizes {
    HeadingSizes(QSize picture, const Theme& theme)
        : unit(Projection::unitFor(picture, theme.magnification)),
          title(std::max(16 * unit, theme.smallestType)), note(std::max(14 * unit, theme.smallestType)),
          left(10 * unit), width(picture.width() - 2 * left) {}

    double unit;
    double title;
    double note;
    double left;
    double width;
};

constexpr double linePitch = 1.35;

/// The type shrinks by up to a third before a text is cut short.
QFont fontThatFits(const QString& text, double size, double width, QFont::Weight weight = QFont::Normal) {
    QFont font = pictureFont(size, 1);
    font.setWeight(weight);
    while (QFontMetricsF(font).horizontalAdvance(text) > width && font.pixelSize() - 1 >= size * 2 / 3) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    return font;
}

} // namespace

int headingHeight(const ChartHeading& heading, QSize picture, const Theme& theme) {
    const HeadingSizes sizes(picture, theme);
    return heading.title.isEmpty()
               ? 0
               : qRound(linePitch * (sizes.title + (heading.key.empty() ? 1 : 2) * sizes.note));
}

void paintHeading(QPainter& painter, const ChartHeading& heading, QSize picture, const Theme& theme) {
    const HeadingSizes sizes(picture, theme);
    painter.save();
    double baseline = 0;
    const auto write = [&](const QString& text, double size, QFont::Weight weight, const QColor& colour) {
        baseline += linePitch * size;
        painter.setFont(fontThatFits(text, size, sizes.width, weight));
        painter.setPen(colour);
        painter.drawText(QPointF(sizes.left, baseline),
                         QFontMetricsF(painter.font()).elidedText(text, Qt::ElideMiddle, sizes.width + 1));
    };
    write(heading.title, sizes.title, QFont::DemiBold, theme.ink);
    write(heading.note, sizes.note, QFont::Normal, blend(theme.mutedInk, theme.ink, 0.4));

    baseline += linePitch * sizes.note;
    const double sample = 26 * sizes.unit;
    const double besideName = sample + 20 * sizes.unit;
    QString names;
    for (const ChartHeading::KeyEntry& entry : heading.key) {
        names += entry.name;
    }
    painter.setFont(
        fontThatFits(names, sizes.note, sizes.width - besideName * static_cast<double>(heading.key.size())));
    const QFontMetricsF metrics(painter.font());
    double left = sizes.left;
    for (const auto& [name, stroke] : heading.key) {
        const double middle = baseline - metrics.capHeight() / 2;
        painter.setPen(QPen(stroke.colour, stroke.width * sizes.unit, stroke.style, Qt::FlatCap));
        painter.drawLine(QPointF(left, middle), QPointF(left + sample, middle));
        painter.setPen(theme.ink);
        painter.drawText(QPointF(left + sample + 6 * sizes.unit, baseline), name);
        left += besideName + metrics.horizontalAdvance(name);
    }
    painter.restore();
}

} // namespace zigzag
