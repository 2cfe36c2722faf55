#include "app/paint/drawing.h"

#include "app/paint/legend_painter.h"
#include "app/paint/shape_painter.h"
#include "app/paint/translucent_areas.h"

#include <QPaintEngine>
#include <QPainter>

#include <span>

namespace zigzag {
namespace {

Footprint footprintOf(const QRectF& rect) {
    return {{rect.center().x(), rect.center().y()}, {rect.width() / 2, rect.height() / 2}};
}

/// The layers of one colour, filled by winding, that the shapes begin with.
std::vector<const Area*> translucentAreasAt(std::span<const Shape> shapes) {
    std::vector<const Area*> layers;
    for (const Shape& shape : shapes) {
        const auto* area = std::get_if<Area>(&shape.form);
        if (!area || area->rule != Qt::WindingFill ||
            (!layers.empty() && area->fill.rgb() != layers.front()->fill.rgb())) {
            break;
        }
        layers.push_back(area);
    }
    return layers;
}

} // namespace

Drawing::Drawing(Scene scene, Projection projection, const Theme& theme, const Drawing* beneath)
    : scene_(std::move(scene)), projection_(std::move(projection)), theme_(theme),
      legend_(legendRect(scene_.legend, projection_)) {
    LabelPlacer placer(projection_);
    placer.reserve(footprintOf(legend_));
    placer.avoid(scene_);
    placer.keepClearOf(scene_.keepClear);
    if (beneath) {
        legend_ = beneath->legend_;
        legendToPaint_ = beneath->legendToPaint_.value_or(beneath->scene_.legend);
        placer.reserve(footprintOf(legend_));
        placer.avoid(beneath->scene_);
        for (const PlacedLabel& placed : beneath->labels_) {
            placer.reserve(placed.footprint);
        }
    }
    for (const Label& label : std::exchange(scene_.labels, {})) {
        if (auto placed = placer.place(label)) {
            labels_.push_back(std::move(*placed));
        }
    }
}

void Drawing::paint(QPainter& painter) const {
    painter.save();
    ShapePainter shapes(painter, projection_);
    // A label that sits on its curve hides a piece of it, and only of it.
    bool gapsMade = false;
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    for (auto next = scene_.shapes.begin(); next != scene_.shapes.end();) {
        const Shape& shape = *next;
        if (shape.role != Role::Ground && shape.role != Role::Level && !std::exchange(gapsMade, true)) {
            paintGaps(shapes);
        }
        const std::vector<const Area*> translucent =
            translucentAreasAt({next, raster ? scene_.shapes.end() : next});
        if (translucent.empty()) {
            shapes.paint(shape);
            ++next;
        } else {
            paintTranslucentAreas(painter, translucent, projection_);
            next += std::ssize(translucent);
        }
    }
    if (!gapsMade) {
        paintGaps(shapes);
    }
    for (const PlacedLabel& placed : labels_) {
        paintLabel(painter, placed);
    }
    if (legendToPaint_) {
        paintLegend(painter, *legendToPaint_, legend_, projection_, theme_);
    }
    painter.restore();
}

void Drawing::paintGaps(ShapePainter& shapes) const {
    for (const PlacedLabel& placed : labels_) {
        const auto* along = std::get_if<AlongCurves>(&placed.label.place);
        if (along && along->ground.alpha() > 0) {
            const Footprint& footprint = placed.footprint;
            const Point2 half = footprint.axis * footprint.halfSize.x();
            shapes.stroke({footprint.centre - half, footprint.centre + half},
                          {along->ground, 2 * footprint.halfSize.y() / projection_.unit});
        }
    }
}

void Drawing::paintLabel(QPainter& painter, const PlacedLabel& placed) const {
    const Footprint& footprint = placed.footprint;
    const double unit = projection_.unit;
    if (const auto* beside = std::get_if<BesidePoint>(&placed.label.place); beside && beside->frame) {
        const Box2 box = Box2::around(footprint.centre, footprint.halfSize);
        const Point2 point = projection_.pixelOf(beside->at);
        const Point2 nearest = point.cwiseMax(box.low).cwiseMin(box.high);
        painter.setPen(QPen(*beside->frame, 1.5 * unit));
        painter.drawLine(toQt(point + (nearest - point).normalized() * 9 * unit),
                         toQt(nearest + (box.centre() - nearest).normalized() * 4 * unit));
        painter.setBrush(theme_.paper);
        painter.drawRoundedRect(QRectF(toQt(box.low), toQt(box.high)), 5 * unit, 5 * unit);
    }
    const QPointF origin(-placed.type.width() / 2, (placed.type.ascent() - placed.type.descent()) / 2);
    if (footprint.axis.y() == 0) {
        placed.type.paint(painter, toQt(footprint.centre) + origin, placed.label.colour);
        return;
    }
    painter.save();
    painter.setTransform(QTransform(footprint.axis.x(), footprint.axis.y(), -footprint.axis.y(),
                                    footprint.axis.x(), footprint.centre.x(), footprint.centre.y()),
                         true);
    placed.type.paint(painter, origin, placed.label.colour);
    painter.restore();
}

} // namespace zigzag
