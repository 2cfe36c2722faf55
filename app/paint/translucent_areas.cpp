#include "app/paint/translucent_areas.h"

#include "app/paint/shape_painter.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace zigzag {
namespace {

/// A layer of opacity a has the density −ln(1 − a), counted in this many steps. Densities add up.
constexpr double densityScale = 256;
constexpr int densest = 1023;

/// Where the density changes along a row of pixels.
struct Crossing {
    int column;
    int change;
};

using Rows = std::vector<std::vector<Crossing>>;

void addLayer(Rows& rows, const std::vector<Polyline>& rings, double opacity) {
    double turning = 0;
    for (const Polyline& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point2& next = ring[(i + 1) % ring.size()];
            turning += (ring[i].x() + next.x()) * (ring[i].y() - next.y());
        }
    }
    const int density = qRound(std::copysign(densityScale * std::log(1 - std::min(opacity, 0.98)), turning));
    for (const Polyline& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point2& from = ring[i];
            const Point2& to = ring[(i + 1) % ring.size()];
            const int end = std::min(qRound(std::max(from.y(), to.y())), static_cast<int>(rows.size()));
            for (int row = std::max(0, qRound(std::min(from.y(), to.y()))); row < end; ++row) {
                const double x = std::lerp(from.x(), to.x(), (row + 0.5 - from.y()) / (to.y() - from.y()));
                rows[row].push_back({qRound(x), to.y() > from.y() ? density : -density});
            }
        }
    }
}

} // namespace

void paintTranslucentAreas(QPainter& painter, const std::vector<const Area*>& layers,
                           const Projection& projection) {
    const double ratio = painter.deviceTransform().m11();
    const Box2 frame = projection.pixelBox();
    Rows rows(qRound(frame.high.y() * ratio));
    Box2 bounds;
    for (const Area* layer : layers) {
        std::vector<Polyline> rings;
        for (const Curve& ring : layer->rings) {
            for (Point2& point : rings.emplace_back(clipPolygon(pixelsOf(ring, projection), frame))) {
                bounds.extend(point *= ratio);
            }
        }
        addLayer(rows, rings, layer->fill.alphaF());
    }
    if (bounds.isEmpty()) {
        return;
    }
    std::array<QRgb, densest + 1> shades{};
    const QRgb colour = layers.front()->fill.rgb();
    for (int density = 0; density <= densest; ++density) {
        const int alpha = qRound(255 * (1 - std::exp(-density / densityScale)));
        shades[density] = qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), alpha));
    }

    // A strip at a time, which stays in the cache however large the picture is.
    const int left = qRound(bounds.low.x());
    const int bottom = std::min(qRound(bounds.high.y()), static_cast<int>(rows.size()));
    QImage strip(qRound(bounds.high.x()) - left + 1, 64, QImage::Format_ARGB32_Premultiplied);
    strip.setDevicePixelRatio(ratio);
    for (int top = std::max(0, qRound(bounds.low.y())); top < bottom; top += strip.height()) {
        strip.fill(0);
        for (int row = top; row < std::min(top + strip.height(), bottom); ++row) {
            std::vector<Crossing>& crossings = rows[row];
            std::sort(crossings.begin(), crossings.end(),
                      [](const Crossing& a, const Crossing& b) { return a.column < b.column; });
            auto* pixels = reinterpret_cast<QRgb*>(strip.scanLine(row - top));
            const auto pixelAt = [&](const Crossing& crossing) {
                return pixels + std::clamp(crossing.column - left, 0, strip.width());
            };
            int density = 0;
            for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
                density += crossings[i].change;
                std::fill(pixelAt(crossings[i]), pixelAt(crossings[i + 1]),
                          shades[std::min(std::abs(density), densest)]);
            }
        }
        painter.drawImage(QPointF(left, top) / ratio, strip);
    }
}

} // namespace zigzag
