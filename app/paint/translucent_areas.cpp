#include "app/paint/translucent_areas.h"

#include "app/paint/shape_painter.h"

#include <QPainter>
#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <span>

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

/// Neighbours in a row that have one density.
struct PixelRun {
    std::span<QRgb> pixels;
    int row;
    int column;
    int density;
};

using Rows = std::vector<QVarLengthArray<Crossing, 4>>;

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

/// Layers, as the places where they begin and end along each row of the device's pixels.
class ScannedLayers {
public:
    ScannedLayers(QPainter& painter, const Projection& projection)
        : painter_(painter), projection_(projection), ratio_(painter.deviceTransform().m11()),
          rows_(qRound(projection.frame.bottom() * ratio_)) {}

    void add(std::span<const Curve> rings, double opacity) {
        std::vector<Polyline> polygons;
        for (const Curve& ring : rings) {
            for (Point2& point :
                 polygons.emplace_back(clipPolygon(pixelsOf(ring, projection_), projection_.pixelBox()))) {
                bounds_.extend(point *= ratio_);
            }
        }
        addLayer(rows_, polygons, opacity);
    }

    double ratio() const { return ratio_; }
    const Box2& bounds() const { return bounds_; }

    /// `fill` colours each PixelRun, from the top row down.
    template <typename Fill>
    void paint(Fill fill) {
        if (bounds_.isEmpty()) {
            return;
        }
        // A strip at a time, which stays in the cache however large the picture is.
        const int left = qRound(bounds_.low.x());
        const int bottom = std::min(qRound(bounds_.high.y()), static_cast<int>(rows_.size()));
        QImage strip(qRound(bounds_.high.x()) - left + 1, 32, QImage::Format_ARGB32_Premultiplied);
        strip.setDevicePixelRatio(ratio_);
        const auto columnOf = [&](const Crossing& crossing) {
            return std::clamp(crossing.column - left, 0, strip.width());
        };
        for (int top = std::max(0, qRound(bounds_.low.y())); top < bottom; top += strip.height()) {
            strip.fill(0);
            for (int row = top; row < std::min(top + strip.height(), bottom); ++row) {
                auto& crossings = rows_[row];
                std::sort(crossings.begin(), crossings.end(),
                          [](const Crossing& a, const Crossing& b) { return a.column < b.column; });
                auto* pixels = reinterpret_cast<QRgb*>(strip.scanLine(row - top));
                int density = 0;
                for (qsizetype i = 0; i + 1 < crossings.size(); ++i) {
                    density += crossings[i].change;
                    const int from = columnOf(crossings[i]);
                    if (density != 0) {
                        fill(PixelRun{{pixels + from, pixels + columnOf(crossings[i + 1])},
                                      row,
                                      left + from,
                                      std::abs(density)});
                    }
                }
            }
            painter_.drawImage(QPointF(left, top) / ratio_, strip);
        }
    }

private:
    QPainter& painter_;
    const Projection& projection_;
    double ratio_;
    Rows rows_;
    Box2 bounds_;
};

} // namespace

void paintTranslucentAreas(QPainter& painter, const std::vector<const Area*>& layers,
                           const Projection& projection) {
    ScannedLayers scanned(painter, projection);
    for (const Area* layer : layers) {
        scanned.add(layer->rings, layer->fill.alphaF());
    }
    std::array<QRgb, densest + 1> shades{};
    const QRgb colour = layers.front()->fill.rgb();
    for (int density = 0; density <= densest; ++density) {
        const int alpha = qRound(255 * (1 - std::exp(-density / densityScale)));
        shades[density] = qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), alpha));
    }
    scanned.paint([&](const PixelRun& run) {
        std::fill(run.pixels.begin(), run.pixels.end(), shades[std::min(run.density, densest)]);
    });
}

void paintShadedRing(QPainter& painter, const Curve& ring, const BallShading& shading,
                     const Projection& projection) {
    ScannedLayers scanned(painter, projection);
    scanned.add({&ring, 1}, 1);
    if (scanned.bounds().isEmpty()) {
        return;
    }
    constexpr int sizes = 128;
    std::array<QRgb, sizes + 1> shades{};
    for (int size = 0; size <= sizes; ++size) {
        shades[size] = qPremultiply(shading.colourOfSize(static_cast<double>(size) / sizes).rgba());
    }
    // The shade changes so slowly that a square of pixels can share one. `line` has those of a band of rows.
    const int side = std::clamp(static_cast<int>(scanned.bounds().size().minCoeff() / 64), 4, 10);
    const double sideOnScreen = side / scanned.ratio();
    std::vector<QRgb> line(static_cast<std::size_t>(projection.frame.right() * scanned.ratio()) + 2 + side);
    int band = -1;
    int first = 0; // The squares from this one up to `end` have their shade.
    int end = 0;
    const auto shade = [&](int square) {
        const double size = shading.sizeAt(QPointF(square + 0.5, band + 0.5) * sideOnScreen);
        std::fill_n(&line[static_cast<std::size_t>(side) * square], side,
                    shades[static_cast<int>(size * sizes)]);
    };
    scanned.paint([&](const PixelRun& run) {
        if (std::exchange(band, run.row / side) != run.row / side) {
            first = end = run.column / side;
        }
        while (first * side > run.column) {
            shade(--first);
        }
        while (end * side < run.column + std::ssize(run.pixels)) {
            shade(end++);
        }
        std::copy_n(&line[run.column], run.pixels.size(), run.pixels.begin());
    });
}

} // namespace zigzag
