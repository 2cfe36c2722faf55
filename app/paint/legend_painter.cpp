#include "app/paint/legend_painter.h"

#include "app/paint/shape_painter.h"
#include "app/paint/sprites.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>

namespace zigzag {
namespace {

constexpr double margin = 6;
constexpr double padding = 8;
constexpr double sampleLength = 32;
constexpr double besideNames = sampleLength + 3 * padding;

/// A long legend gets smaller type.
double rowHeight(const Legend& legend, const Projection& projection) {
    const double available = 0.6 * projection.frame.height() / static_cast<double>(legend.entries.size());
    const double usual =
        std::clamp(available, 13 * projection.unit, (legend.entries.size() > 3 ? 19 : 23) * projection.unit);
    return std::max(usual, std::min(available, projection.smallestType / 0.7));
}

double widestName(const Legend& legend, const QFont& font) {
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const LegendEntry& entry : legend.entries) {
        widest = std::max(widest, metrics.horizontalAdvance(entry.name) + 2);
    }
    return widest;
}

/// In a narrow picture the type shrinks by up to a third before a name is cut short.
QFont legendFont(const Legend& legend, const Projection& projection) {
    const double usual = 0.7 * rowHeight(legend, projection);
    const double room = projection.frame.width() - (2 * margin + besideNames) * projection.unit;
    QFont font = pictureFont(usual, 1);
    while (widestName(legend, font) > room &&
           font.pixelSize() - 1 >= std::max(usual * 2 / 3, projection.smallestType)) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    return font;
}

/// How much of the walls and of the axes' labels a rectangle would hide, as a length in units.
double lossBehind(const QRectF& rect, const Scene& scene, const Projection& projection) {
    const Box2 box{{rect.left(), rect.top()}, {rect.right(), rect.bottom()}};
    double loss = 0;
    for (const Shape& shape : scene.shapes) {
        const auto* line = std::get_if<Line>(&shape.form);
        if (line != nullptr && shape.role == Role::Wall) {
            for (const Polyline& part : clipPolyline(pixelsOf(line->points, projection), box)) {
                for (std::size_t i = 1; i < part.size(); ++i) {
                    loss += (part[i] - part[i - 1]).norm() / projection.unit * line->stroke.width / 3;
                }
            }
        }
    }
    for (const Label& label : scene.labels) {
        const auto* beside = std::get_if<BesidePoint>(&label.place);
        if (beside != nullptr && label.role == Role::Frame && box.contains(projection.pixelOf(beside->at))) {
            loss += 50;
        }
    }
    return loss;
}

void paintLegendAnew(QPainter& painter, const Legend& legend, const QRectF& rect,
                     const Projection& projection, const Theme& theme) {
    const double unit = projection.unit;
    ShapePainter shapes(painter, projection);
    painter.setPen(QPen(theme.border, 1));
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(rect, 4 * unit, 4 * unit);
    painter.setFont(legendFont(legend, projection));
    const QFontMetricsF metrics(painter.font());
    const double height = rowHeight(legend, projection);
    Point2 left(rect.left() + padding * unit, rect.top() + (padding * unit + height) / 2);
    for (const LegendEntry& entry : legend.entries) {
        if (left.y() + height / 2 > rect.bottom()) {
            break;
        }
        const Point2 sample(sampleLength * unit, 0);
        shapes.stroke({left, left + sample}, {entry.style.colour, entry.width});
        if (entry.width < swatchWidth) {
            shapes.mark(left + sample / 2,
                        {{}, entry.style.marker, 2.6 + 0.65 * entry.width, entry.style.colour});
        }
        const double textLeft = left.x() + (sampleLength + padding) * unit;
        painter.setPen(theme.ink);
        painter.drawText(QPointF(textLeft, left.y() + metrics.capHeight() / 2),
                         metrics.elidedText(entry.name, Qt::ElideMiddle, rect.right() - textLeft));
        left.y() += height;
    }
}

} // namespace

QFont pictureFont(double size, double unit) {
    QFont font;
    font.setPixelSize(std::max(1, qRound(size * unit)));
    return font;
}

QRectF legendRect(const Scene& scene, const Projection& projection) {
    const Legend& legend = scene.legend;
    if (legend.entries.empty()) {
        return {};
    }
    const double unit = projection.unit;
    const QRectF room = projection.frame - QMarginsF(margin, margin, margin, margin) * unit;
    const QSizeF wanted(widestName(legend, legendFont(legend, projection)) + besideNames * unit,
                        rowHeight(legend, projection) * static_cast<double>(legend.entries.size()) +
                            padding * unit);
    std::array<QRectF, 4> corners;
    corners.fill({QPointF(), wanted.boundedTo(room.size())});
    corners[0].moveTopRight(room.topRight());
    corners[1].moveBottomLeft(room.bottomLeft());
    // These two corners also hold the names of the axes, and a wide legend reaches them from the others.
    const double axisName = 32 * unit;
    corners[2].moveTopLeft(room.topLeft() + QPointF(0, axisName));
    corners[3].moveBottomRight(room.bottomRight() - QPointF(0, axisName));
    if (wanted.width() + axisName > room.width()) {
        corners[0].translate(0, axisName);
        corners[1].translate(0, -axisName);
    }

    const Polyline points = pixelsOf(legend.keepClear, projection);
    std::array<std::pair<std::ptrdiff_t, double>, 4> costs;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const QRectF near = corners[i].adjusted(-30 * unit, -30 * unit, 30 * unit, 30 * unit);
        const double standsOut = i < 2 ? 0 : 40; // Those beside the names of the axes reach further in.
        costs[i] = {std::count_if(points.begin(), points.end(),
                                  [&](const Point2& point) { return near.contains(toQt(point)); }),
                    standsOut + lossBehind(corners[i], scene, projection)};
    }
    return corners[std::min_element(costs.begin(), costs.end()) - costs.begin()];
}

void paintLegend(QPainter& painter, const Legend& legend, const QRectF& rect, const Projection& projection,
                 const Theme& theme) {
    if (rect.isEmpty()) {
        return;
    }
    std::size_t key =
        qHashMulti(0, QFont().family(), projection.unit, projection.smallestType, projection.frame.width(),
                   projection.frame.height(), theme.paper.rgba(), theme.ink.rgba(), theme.border.rgba());
    for (const LegendEntry& entry : legend.entries) {
        key = qHashMulti(key, entry.name, entry.style.colour.rgba(), static_cast<int>(entry.style.marker),
                         entry.width);
    }
    paintAsSprite(painter, rect + QMarginsF(1, 1, 1, 1), key,
                  [&](QPainter& onto) { paintLegendAnew(onto, legend, rect, projection, theme); });
}

} // namespace zigzag
