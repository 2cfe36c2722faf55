#include "app/paint/drawing.h"

#include "app/paint/legend_painter.h"
#include "app/paint/scene_listener.h"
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
      ground_(scene_, projection_) {
    projection_.smallestType = theme.smallestType;
    legend_ = beneath != nullptr ? beneath->legend_ : legendRect(scene_, projection_);
    LabelPlacer placer(projection_);
    placer.reserve(footprintOf(legend_));
    placer.avoid(scene_);
    placer.keepClearOf(scene_.keepClear);
    if (beneath != nullptr) {
        placeOver(*beneath, placer);
        return;
    }
    for (const Label& label : scene_.labels) {
        if (auto placed = placer.place(label)) {
            offered_.push_back(std::move(*placed));
        }
    }
}

// Across the colours of a map, a patch of any one of them would falsify it.
QColor Drawing::groundOf(const PlacedLabel& placed, const Drawing& beneath) const {
    const Footprint& label = placed.footprint;
    const auto colourAt = [&](const Point2& pixel) {
        return ground_.colourAt(pixel, beneath.ground_.colourAt(pixel, theme_.paper));
    };
    const QColor middle = colourAt(label.centre);
    if (placed.label.role == Role::Level) { // There are many, and none on a map.
        return middle;
    }
    const Point2 along = label.halfSize.x() * label.axis;
    const Point2 across = label.halfSize.y() * Point2(-label.axis.y(), label.axis.x());
    for (const Point2& corner : {Point2(along + across), Point2(-along - across)}) {
        const QColor there = colourAt(label.centre + corner);
        if (std::max({std::abs(there.red() - middle.red()), std::abs(there.green() - middle.green()),
                      std::abs(there.blue() - middle.blue())}) > 60) {
            return theme_.paper;
        }
    }
    return middle;
}

// The axes are named first, then this layer's marks, and the values of the level sets get what room is left.
void Drawing::placeOver(const Drawing& beneath, LabelPlacer& placer) {
    legendEntries_ = beneath.legendEntries_.empty() ? beneath.scene_.legend.entries : beneath.legendEntries_;
    placer.avoid(beneath.scene_);
    for (const PlacedLabel& placed : beneath.labels_) {
        placer.reserve(placed.footprint);
    }
    const auto show = [&](std::optional<PlacedLabel> placed) {
        if (placed) {
            placed->ground = groundOf(*placed, beneath);
            labels_.push_back(std::move(*placed));
        }
    };
    const auto takeOver = [&](bool ofAxes) {
        for (const PlacedLabel& placed : beneath.offered_) {
            if ((placed.label.role == Role::Frame) == ofAxes) {
                show(placer.keep(placed));
            }
        }
    };
    takeOver(true);
    for (const Label& label : scene_.labels) {
        show(placer.place(label));
    }
    takeOver(false);
}

bool Drawing::shows(const Scene& scene, const Projection& projection, const Theme& theme) const {
    Projection legible = projection;
    legible.smallestType = theme.smallestType;
    return projection_ == legible && theme_ == theme && scene_.shapes == scene.shapes &&
           scene_.labels == scene.labels;
}

void Drawing::setLegend(Legend legend) {
    scene_.legend = std::move(legend);
    legend_ = legendRect(scene_, projection_);
}

void Drawing::paint(QPainter& painter) const {
    painter.save();
    ShapePainter shapes(painter, projection_);
    SceneListener* listener = SceneListener::of(painter);
    if (listener != nullptr) {
        listener->beginLayer(projection_);
    }
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    for (auto next = scene_.shapes.begin(); next != scene_.shapes.end();) {
        const Shape& shape = *next;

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
    for (const PlacedLabel& placed : labels_) {
        paintLabel(painter, placed);
    }
    if (listener != nullptr) {
        listener->setSubject(std::nullopt);
    }
    if (!legendEntries_.empty()) {
        paintLegend(painter, {legendEntries_}, legend_, projection_, theme_);
    }
    painter.restore();
}

void Drawing::paintLabel(QPainter& painter, const PlacedLabel& placed) const {
    const Footprint& footprint = placed.footprint;
    const double unit = projection_.unit;
    const std::optional<QColor> frame = placed.frame();
    SceneListener* listener = SceneListener::of(painter);
    if (listener != nullptr) {
        listener->setSubject(placed.label.role);
    }
    if (placed.leader) {
        painter.setPen(QPen(frame.value_or(placed.label.colour), (frame ? 1.5 : 1.1) * unit));
        painter.drawLine(toQt(placed.leader->from), toQt(placed.leader->to));
    }
    const FormInProgress form(listener, [&] {
        return PaintedLabel{placed.label.text,
                            footprint.centre,
                            2 * footprint.halfSize,
                            footprint.axis,
                            pixelSizeOf(placed.label, projection_),
                            placed.label.colour,
                            frame ? theme_.paper : placed.ground,
                            frame};
    });
    const QTransform upright = painter.transform();
    painter.setTransform(QTransform(footprint.axis.x(), footprint.axis.y(), -footprint.axis.y(),
                                    footprint.axis.x(), footprint.centre.x(), footprint.centre.y()),
                         true);
    const QRectF box(toQt(-footprint.halfSize), toQt(footprint.halfSize));
    if (frame) {
        painter.setBrush(theme_.paper);
        painter.drawRoundedRect(box, 5 * unit, 5 * unit);
    } else { // Thin curves give way behind it.
        painter.fillRect(box, placed.ground);
    }
    placed.type.paint(painter, {-placed.type.width() / 2, (placed.type.ascent() - placed.type.descent()) / 2},
                      placed.label.colour);
    painter.setTransform(upright);
}

} // namespace zigzag
