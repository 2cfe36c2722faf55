#include "app/paint/shape_painter.h"

#include "app/scene/marker_painter.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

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
      raster_(painter.paintEngine()->type() == QPaintEngine::Raster) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void ShapePainter::paint(const Shape& shape) {
    std::visit([this](const auto& form) { draw(form); }, shape.form);
}

void ShapePainter::setPen(const Stroke& stroke, Qt::PenCapStyle cap) {
    painter_.setPen(QPen(stroke.colour, stroke.width * projection_.unit, stroke.style, cap, Qt::RoundJoin));
}

void ShapePainter::stroke(const Polyline& line, const Stroke& stroke) {
    setPen(stroke, Qt::FlatCap);
    for (const Polyline& stretch : clipPolyline(line, frame_)) {
        if (!raster_ || stretch.size() <= 3) {
            painter_.drawPolyline(toQt(stretch));
            continue;
        }
        // The raster engine draws separate lines many times as fast as it strokes a polyline.
        QList<QLineF> lines;
        lines.reserve(std::ssize(stretch));
        for (std::size_t i = 1; i < stretch.size(); ++i) {
            // A slight overlap closes the seam between two smoothed ends.
            const Point2 overlap = (stretch[i] - stretch[i - 1]).normalized() * 0.25;
            lines.append({zigzag::toQt(stretch[i - 1] - overlap), zigzag::toQt(stretch[i] + overlap)});
        }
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
    for (std::size_t age = 0; age < segments.size(); ++age) {
        const Segment& segment = segments[age];
        // A line as wide as its steps are long would hide the zigzag.
        const double units = (segment.to - segment.from).norm() / projection_.unit;
        const double width =
            trail.stroke.width * std::min(crowding, std::clamp(std::round(units / 4) / 8, 0.35, 1.0));
        if (width != penWidth) {
            penWidth = width;
            setPen({trail.stroke.colour, std::max(width, 1.3)}, raster_ ? Qt::FlatCap : Qt::RoundCap);
        }
        painter_.drawLine(zigzag::toQt(segment.from), zigzag::toQt(segment.to));
    }
}

void ShapePainter::draw(const Area& area) {
    painter_.setRenderHint(QPainter::Antialiasing, false);
    if (area.rings.size() == 1 && area.rule == Qt::OddEvenFill) {
        fill(pixelsOf(area.rings.front(), projection_), area.fill);
    } else {
        QPainterPath path;
        path.setFillRule(area.rule);
        for (const Curve& ring : area.rings) {
            path.addPolygon(toQt(clipPolygon(pixelsOf(ring, projection_), frame_)));
            path.closeSubpath();
        }
        painter_.fillPath(path, area.fill);
    }
    painter_.setRenderHint(QPainter::Antialiasing);
}

void ShapePainter::draw(const Ball& ball) {
    // The gradient is drawn about a circle, which the painter stretches: SVG files get no brush transform.
    constexpr double radius = 100;
    const Point2 centre = projection_.pixelOf(ball.centre);
    const Point2 across = projection_.pixelsAlong(ball.across) / radius;
    const Point2 up = projection_.pixelsAlong(ball.up) / radius;
    const QTransform stretch(across.x(), across.y(), up.x(), up.y(), centre.x(), centre.y());
    if (!(std::abs(stretch.determinant()) > 1e-4)) {
        return;
    }
    const QTransform back = stretch.inverted();
    const QPointF light = back.map(zigzag::toQt(centre + Point2(-1, -1.3)));
    QRadialGradient gradient({}, radius, light * (0.45 * radius / std::hypot(light.x(), light.y())));
    for (const double part : {0.0, 0.3, 0.55, 0.75, 0.9, 1.0}) {
        gradient.setColorAt(part, blend(ball.highlight, ball.rim, std::pow(part, 2.2)));
    }
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.setTransform(stretch, true);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(gradient);
    painter_.drawPolygon(back.map(toQt(clipPolygon(pixelsOf(ball.ring, projection_), frame_))));
    painter_.restore();
}

void ShapePainter::mark(const Point2& at, const Marker& marker) {
    if (!frame_.contains(at)) {
        return;
    }
    if (marker.outline.width > 0) {
        setPen(marker.outline, Qt::FlatCap);
    } else {
        painter_.setPen(Qt::NoPen);
    }
    painter_.setBrush(marker.fill.alpha() > 0 ? QBrush(marker.fill) : QBrush());
    const double radius = marker.radius * projection_.unit;
    if (marker.shape == MarkerShape::Circle) {
        painter_.drawEllipse(zigzag::toQt(at), radius, radius);
    } else {
        painter_.drawPolygon(markerOutline(marker.shape, radius).translated(zigzag::toQt(at)));
    }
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
    stroke({from, tip - 0.7 * along}, arrow.stroke);
    fill({tip, tip - along + across, tip - 0.78 * along, tip - along - across}, arrow.stroke.colour);
}

} // namespace zigzag
