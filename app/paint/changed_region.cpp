#include "app/paint/changed_region.h"

#include "app/paint/drawing.h"
#include "app/paint/shape_painter.h"

#include <QWidget>

#include <algorithm>

namespace zigzag {
namespace {

/// Smaller tiles would spare more pixels, but every row of them makes the clipping slower.
constexpr int tileSide = 40;
/// For the smoothing of edges, in pixels.
constexpr double blur = 3;

/// The squares of a picture that something touches.
class Tiles {
public:
    explicit Tiles(const Projection& projection)
        : projection_(projection), columns_(static_cast<int>(projection.frame.right()) / tileSide + 2),
          rows_(static_cast<int>(projection.frame.bottom()) / tileSide + 2),
          touched_(static_cast<std::size_t>(columns_) * rows_) {}

    void add(const Box2& pixels) {
        if (pixels.isEmpty()) {
            return;
        }
        const auto tileAt = [](double pixel, int count) {
            return static_cast<int>(std::clamp(pixel / tileSide, 0.0, count - 1.0));
        };
        const Box2 box = pixels.grown(blur);
        for (int row = tileAt(box.low.y(), rows_); row <= tileAt(box.high.y(), rows_); ++row) {
            const auto line = touched_.begin() + std::ptrdiff_t{row} * columns_;
            std::fill(line + tileAt(box.low.x(), columns_), line + tileAt(box.high.x(), columns_) + 1, 1);
        }
    }

    void add(const Shape& shape) {
        std::visit([this](const auto& form) { add(form); }, shape.form);
    }

    void add(const PlacedLabel& label) {
        add(label.footprint.grown(projection_.unit).bounds());
        if (label.leader) {
            addLine({label.leader->from, label.leader->to}, projection_.unit);
        }
    }

    QRegion region() const {
        std::vector<QRect> runs;
        for (int row = 0; row < rows_; ++row) {
            const auto line = touched_.begin() + std::ptrdiff_t{row} * columns_;
            const auto end = line + columns_;
            for (auto from = std::find(line, end, 1); from != end;) {
                const auto to = std::find(from, end, 0);
                runs.emplace_back((from - line) * tileSide, row * tileSide, (to - from) * tileSide, tileSide);
                from = std::find(to, end, 1);
            }
        }
        QRegion all;
        all.setRects(runs.data(), static_cast<int>(runs.size()));
        return all;
    }

private:
    void add(const Line& line) {
        addLine(pixelsOf(line.points, projection_), line.stroke.width * projection_.unit);
    }
    void add(const Trail& trail) { addBoxOf(trail.points, trail.stroke.width + 1); }
    void add(const Ball& ball) { addBoxOf(ball.ring, 0); }
    void add(const Marker& marker) { addBoxOf({marker.at}, 2 * marker.radius + marker.outline.width); }

    void add(const Area& area) {
        for (const Curve& ring : area.rings) {
            addBoxOf(ring, 0);
        }
    }

    void add(const Arrow& arrow) {
        const double head = 4 + 2 * arrow.stroke.width;
        addLine(pixelsOf({arrow.from, arrow.to}, projection_), head * projection_.unit);
    }

    void addBoxOf(const Curve& points, double units) {
        Box2 box;
        for (const Point3& point : points) {
            const Point2 pixel = projection_.pixelOf(point);
            if (!pixel.allFinite()) {
                box = projection_.pixelBox();
                break;
            }
            box.extend(pixel);
        }
        add(box.grown(units * projection_.unit));
    }

    void addLine(const Polyline& line, double reach) {
        for (const Polyline& stretch : clipPolyline(line, projection_.pixelBox())) {
            for (std::size_t i = 1; i < stretch.size(); ++i) {
                const Point2 chord = stretch[i] - stretch[i - 1];
                const int pieces = 1 + static_cast<int>(chord.lpNorm<Eigen::Infinity>() / tileSide);
                const Point2 halfSize = chord.array().abs() / (2 * pieces) + reach;
                for (int piece = 0; piece < pieces; ++piece) {
                    add(Box2::around(stretch[i - 1] + chord * ((piece + 0.5) / pieces), halfSize));
                }
            }
        }
    }

    const Projection& projection_;
    int columns_;
    int rows_;
    std::vector<int> touched_;
};

/// Adds all but the things that both lists hold in the same order, and which so overlap in the same way.
template <typename Thing>
void addDifference(Tiles& tiles, const std::vector<Thing>& before, const std::vector<Thing>& after) {
    constexpr std::ptrdiff_t farthestMatch = 16;
    auto next = before.begin();
    const auto addUpTo = [&](auto end) {
        for (; next != end; ++next) {
            tiles.add(*next);
        }
    };
    for (const Thing& thing : after) {
        const auto end = next + std::min(farthestMatch, before.end() - next);
        if (const auto match = std::find(next, end, thing); match != end) {
            addUpTo(match);
            ++next;
        } else {
            tiles.add(thing);
        }
    }
    addUpTo(before.end());
}

} // namespace

QRegion changedRegion(const Drawing& before, const Drawing& after) {
    if (!before.hasSameSetting(after)) {
        return QRect(0, 0, QWIDGETSIZE_MAX, QWIDGETSIZE_MAX);
    }
    Tiles tiles(after.projection());
    addDifference(tiles, before.scene().shapes, after.scene().shapes);
    addDifference(tiles, before.labels(), after.labels());
    if (before.legendArea() != after.legendArea() || before.legendEntries() != after.legendEntries()) {
        for (const QRectF& area : {before.legendArea(), after.legendArea()}) {
            tiles.add(Box2{{area.left(), area.top()}, {area.right(), area.bottom()}});
        }
    }
    return tiles.region();
}

} // namespace zigzag
