#include "app/paint/shape_painter.h"

#include "app/paint/scene_listener.h"
#include "app/paint/sprites.h"
#include "app/paint/translucent_areas.h"
#include "app/scene/base/marker_painter.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <span>
#include <unordered_set>

namespace zigzag {
namespace {

QPolygonF toQt(const Polyline& line) {
    QPolygonF polygon;
    polygon.reserve(std::ssize(line));
    for (const Point2& point : line) {
        polygon << zigzag::toQt(point);
    }
    return polygon;
}

/// How far one straight line from this point can stand in for the next few, to a fraction of a pixel.
std::size_t chordEnd(const Polyline& line, std::size_t from) {
    std::size_t to = from + 1;
    for (; to + 1 < line.size() && to < from + 12; ++to) {
        const Point2 chord = line[to + 1] - line[from];
        const auto strays = [&, length = chord.norm()](const Point2& point) {
            const Point2 offset = point - line[from];
            return std::abs(cross2(chord, offset)) > 0.2 * length || offset.norm() > length;
        };
        if (std::any_of(&line[from + 1], &line[to + 1], strays)) {
            break;
        }
    }
    return to;
}

/// Where two chords meet they overlap a little, which closes the seam between their smoothed ends, and the
/// wedge outside a bend.
void addChords(QList<QLineF>& lines, const Polyline& line, double overlap) {
    const bool isRing = line.front() == line.back();
    for (std::size_t from = 0, to = 0; to + 1 < line.size(); from = to) {
        to = chordEnd(line, from);
        const Point2 further = (line[to] - line[from]).normalized() * overlap;
        lines.append({zigzag::toQt(from > 0 || isRing ? line[from] - further : line[from]),
                      zigzag::toQt(to + 1 < line.size() || isRing ? line[to] + further : line[to])});
    }
}

/// The parts of a line that the pen would draw.
std::vector<Polyline> dashesOf(const Polyline& line, const QPen& pen) {
    const QList<qreal> pattern = pen.dashPattern();
    if (pattern.isEmpty()) {
        return {line};
    }
    const double width = std::max(pen.widthF(), 1.0);
    std::vector<Polyline> dashes{{line.front()}};
    qsizetype entry = 0; // An even one is a dash, and an odd one a gap.
    double left = pattern[entry] * width;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double length = (line[i] - line[i - 1]).norm();
        while (left < length) {
            const Point2 end = line[i - 1] + (line[i] - line[i - 1]) * (left / length);
            (entry % 2 == 0 ? dashes.back() : dashes.emplace_back()).push_back(end);
            entry = (entry + 1) % pattern.size();
            left += pattern[entry] * width;
        }
        left -= length;
        if (entry % 2 == 0) {
            dashes.back().push_back(line[i]);
        }
    }
    return dashes;
}

/// Nothing if the segments, merged on a grid of `cell` pixels, are still longer in all than `budget`.
std::optional<std::vector<Segment>> mergedSegments(const Trail& trail, const Projection& projection,
                                                   double cell, double budget) {
    const Box2 frame = projection.pixelBox();
    const auto key = [&](const Point2& point) {
        const Point2 index = (point - frame.low) / cell;
        return static_cast<std::uint64_t>(index.x()) << 16U | static_cast<std::uint64_t>(index.y());
    };
    std::vector<Segment> segments;
    std::unordered_set<std::uint64_t> seen;
    Point2 to = projection.pixelOf(trail.points.back());
    for (auto k = std::ssize(trail.points) - 2; k >= 0; --k) {
        const Point2 from = projection.pixelOf(trail.points[k]);
        if ((from - to).squaredNorm() < 2.25 * cell * cell && k > 0) {
            continue;
        }
        const auto segment = clipSegment({from, to}, frame);
        to = from;
        if (segment && seen.insert(key(segment->from) << 32U | key(segment->to)).second) {
            segments.push_back(*segment);
            budget -= (segment->to - segment->from).norm() + 6;
            if (budget < 0) {
                return std::nullopt;
            }
        }
    }
    return segments;
}

} // namespace

Polyline pixelsOf(const Curve& curve, const Projection& projection) {
    Polyline line;
    line.reserve(curve.size());
    for (const Point3& point : curve) {
        line.push_back(projection.pixelOf(point));
    }
    return line;
}

std::vector<Segment> visibleSegments(const Trail& trail, const Projection& projection) {
    const double budget = 50 * (projection.frame.width() + projection.frame.height());
    for (int doubling = 0; doubling < 12 && trail.points.size() > 1; ++doubling) {
        if (auto segments = mergedSegments(trail, projection, std::exp2(doubling), budget)) {
            return *segments;
        }
    }
    return {};
}

ShapePainter::ShapePainter(QPainter& painter, const Projection& projection)
    : painter_(painter), projection_(projection), frame_(projection.pixelBox()),
      raster_(painter.paintEngine()->type() == QPaintEngine::Raster), listener_(SceneListener::of(painter)) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void ShapePainter::paint(const Shape& shape) {
    if (listener_ != nullptr) {
        listener_->setSubject(shape.role, shape.run);
    }
    std::visit([this](const auto& form) { draw(form); }, shape.form);
}

QPen ShapePainter::penFor(const Stroke& stroke, Qt::PenCapStyle cap) const {
    // A width of 0 asks for a hairline, which is quick to draw, but too faint in print and on a fine screen.
    const bool coarse = raster_ && projection_.unit * painter_.deviceTransform().m11() < 2.5;
    const double width = stroke.width > 0 || coarse ? stroke.width : 0.7;
    return {stroke.colour, width * projection_.unit, stroke.style, cap, Qt::RoundJoin};
}

void ShapePainter::stroke(const Polyline& line, const Stroke& stroke) {
    const QPen pen = penFor(stroke, Qt::FlatCap);
    for (const Polyline& stretch : clipPolyline(line, frame_)) {
        if (!raster_ || (stretch.size() == 3 && stroke.style == Qt::SolidLine)) {
            painter_.setPen(pen);
            painter_.drawPolyline(toQt(stretch));
            continue;
        }
        // The raster engine draws separate solid lines many times as fast as it strokes a polyline.
        QList<QLineF> lines;
        for (const Polyline& dash : dashesOf(stretch, pen)) {
            addChords(lines, dash, std::max(0.25, 0.07 * stroke.width * projection_.unit));
        }
        painter_.setPen(penFor({stroke.colour, stroke.width}, Qt::FlatCap));
        painter_.drawLines(lines);
    }
}

void ShapePainter::fill(const Polyline& polygon, const QColor& colour) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(toQt(clipPolygon(polygon, frame_)));
}

void ShapePainter::draw(const Line& line) {
    stroke(pixelsOf(line.points, projection_), line.stroke);
}

void ShapePainter::draw(const Trail& trail) {
    const std::vector<Segment> segments = visibleSegments(trail, projection_);
    const double crowding = std::clamp(60.0 / static_cast<double>(segments.size() + 1), 0.35, 1.0);
    double penWidth = 0;
    for (const Segment& segment : segments) {
        // A line as wide as its steps are long would hide the zigzag.
        const double units = (segment.to - segment.from).norm() / projection_.unit;
        const double width =
            trail.stroke.width * std::min(crowding, std::clamp(std::round(units / 4) / 8, 0.35, 1.0));
        if (width != penWidth) {
            penWidth = width;
            painter_.setPen(
                penFor({trail.stroke.colour, std::max(width, 1.3)}, raster_ ? Qt::FlatCap : Qt::RoundCap));
        }
        painter_.drawLine(zigzag::toQt(segment.from), zigzag::toQt(segment.to));
    }
}

void ShapePainter::draw(const Area& area) {
    painter_.setRenderHint(QPainter::Antialiasing, false);
    const std::span<const Curve> skipped = raster_ ? std::span(area.covered) : std::span<const Curve>();
    if (area.rings.size() == 1 && area.rule == Qt::OddEvenFill && skipped.empty()) {
        fill(pixelsOf(area.rings.front(), projection_), area.fill);
    } else {
        QPainterPath path;
        path.setFillRule(area.rule);
        for (const std::span<const Curve> rings : {std::span(area.rings), skipped}) {
            for (const Curve& ring : rings) {
                path.addPolygon(toQt(clipPolygon(pixelsOf(ring, projection_), frame_)));
                path.closeSubpath();
            }
        }
        painter_.fillPath(path, area.fill);
    }
    painter_.setRenderHint(QPainter::Antialiasing);
}

void ShapePainter::draw(const Ball& ball) {
    const auto shading = BallShading::of(ball, projection_);
    if (!shading) {
        return;
    }
    if (raster_) {
        paintShadedRing(painter_, ball.ring, *shading, projection_);
        return;
    }
    QPainterPath outline;
    outline.addPolygon(toQt(clipPolygon(pixelsOf(ball.ring, projection_), frame_)));
    outline.closeSubpath();
    // A translucent gradient comes out opaque in a PDF file, so thin layers with growing holes stand in for
    // it.
    painter_.fillPath(outline, ball.highlight);
    const int layers = (ball.rim.alpha() - ball.highlight.alpha()) / 4;
    QColor thin = ball.rim;
    thin.setAlpha(4);
    for (int layer = 0; layer < layers; ++layer) {
        painter_.fillPath(outline.subtracted(shading->lighterThan((layer + 0.5) / layers)), thin);
    }
}

void ShapePainter::mark(const Point2& at, const Marker& marker) {
    if (!frame_.contains(at)) {
        return;
    }
    const QPen pen = marker.outline.width > 0 ? penFor(marker.outline, Qt::FlatCap) : QPen(Qt::NoPen);
    const double radius = marker.radius * projection_.unit;
    const FormInProgress form(listener_, [&] { return PaintedMarker{at, marker.shape, radius}; });
    const QPointF centre = zigzag::toQt(at);
    const QPolygonF corners =
        marker.shape == MarkerShape::Circle ? QPolygonF() : markerOutline(marker.shape, radius);
    const QRectF core =
        corners.isEmpty() ? QRectF(-radius, -radius, 2 * radius, 2 * radius) : corners.boundingRect();
    const double rim = pen.widthF() / 2 + 1;
    const std::size_t key = qHashMulti(0, static_cast<int>(marker.shape), radius, marker.fill.rgba(),
                                       pen.color().rgba(), pen.widthF(), static_cast<int>(pen.style()));
    paintAsSprite(painter_, core.translated(centre).adjusted(-rim, -rim, rim, rim), key, [&](QPainter& onto) {
        onto.setPen(pen);
        onto.setBrush(marker.fill.alpha() > 0 ? QBrush(marker.fill) : QBrush());
        if (corners.isEmpty()) {
            onto.drawEllipse(centre, radius, radius);
        } else {
            onto.drawPolygon(corners.translated(centre));
        }
    });
}

void ShapePainter::draw(const Marker& marker) {
    mark(projection_.pixelOf(marker.at), marker);
}

void ShapePainter::draw(const Arrow& arrow) {
    const Point2 from = projection_.pixelOf(arrow.from);
    const Point2 tip = projection_.pixelOf(arrow.to);
    const double length = std::min((9 + 2.6 * arrow.stroke.width) * projection_.unit, (tip - from).norm());
    const Point2 along = (tip - from).normalized() * length;
    const Point2 across = Point2(-along.y(), along.x()) * 0.38;
    const FormInProgress form(listener_, [&] { return PaintedArrow{from, tip}; });
    stroke({from, tip - 0.7 * along}, arrow.stroke);
    fill({tip, tip - along + across, tip - 0.78 * along, tip - along - across}, arrow.stroke.colour);
}

} // namespace zigzag
