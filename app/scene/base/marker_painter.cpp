#include "app/scene/base/marker_painter.h"

#include <QPainter>
#include <QPixmap>

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

/// Corners evenly spaced about the origin, at the two radii in turn. `turn` is the first one's angle from
/// "up".
QPolygonF rosette(int corners, double outer, double inner, double turn = 0) {
    QPolygonF outline;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = turn + 2 * std::numbers::pi * corner / corners;
        outline << (corner % 2 == 0 ? outer : inner) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return outline;
}

QPolygonF plus(double radius, double degrees) {
    const double half = 0.33 * radius;
    const QPolygonF arm{QPointF(-half, -half), QPointF(-half, -radius), QPointF(half, -radius)};
    QPolygonF outline;
    for (int quarter = 0; quarter < 4; ++quarter) {
        outline += QTransform().rotate(degrees + 90 * quarter).map(arm);
    }
    return outline;
}

} // namespace

QPolygonF markerOutline(MarkerShape shape, double radius) {
    using std::numbers::pi;
    switch (shape) {
    case MarkerShape::Square:
        return rosette(4, 1.25 * radius, 1.25 * radius, pi / 4);
    case MarkerShape::Diamond:
        return rosette(4, 1.3 * radius, 1.3 * radius);
    case MarkerShape::Triangle:
        return rosette(3, 1.45 * radius, 1.45 * radius);
    case MarkerShape::TriangleDown:
        return rosette(3, 1.45 * radius, 1.45 * radius, pi);
    case MarkerShape::Star:
        return rosette(10, 1.6 * radius, 0.68 * radius);
    case MarkerShape::Plus:
        return plus(1.25 * radius, 0);
    case MarkerShape::Cross:
        return plus(1.25 * radius, 45);
    case MarkerShape::Bowtie:
        return QPolygonF({{-radius, -radius}, {radius, radius}, {radius, -radius}, {-radius, radius}});
    case MarkerShape::Circle:
        break;
    }
    return rosette(24, radius, radius);
}

QIcon runIcon(const RunStyle& style) {
    constexpr int side = 64;
    QPixmap pixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(side / 2.0, side / 2.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.colour);
    painter.drawPolygon(markerOutline(style.marker, 0.34 * side));
    painter.end();
    return {pixmap};
}

} // namespace zigzag
