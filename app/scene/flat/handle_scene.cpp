#include "app/scene/flat/handle_scene.h"

#include "core/geometry/plane/clipping.h"
#include "core/run/solution.h"
#include "core/studies/dragging.h"

#include <QCoreApplication>

#include <numbers>

namespace zigzag {
namespace {

using enum Handle::Kind;

struct Handles {
    Q_DECLARE_TR_FUNCTIONS(Handles)
};

/// The lines that the start snaps to.
void addStartLines(Scene& scene, const Diagnosis& diagnosis, const Projection& projection,
                   const Theme& theme) {
    for (const StartLine& line : startLines(diagnosis)) {
        const Point2 normal(-line.direction.y(), line.direction.x());
        const HalfPlane side{normal, normal.dot(Point2(toDoubles(*diagnosis.centre)))};
        if (const auto segment = boundaryWithin(side, projection.viewport().box)) {
            const bool quick = line.kind == StartLine::Kind::OneStep;
            const QColor colour = quick ? theme.good : theme.error;
            const Curve curve{lifted(segment->from), lifted(segment->to)};
            const QString name = quick ? Handles::tr("one step") : Handles::tr("worst case");
            scene.shapes.push_back(
                {Role::Guide, Line{curve, {colour, 1.5, quick ? Qt::DashLine : Qt::DotLine}}});
            scene.labels.push_back({Role::Guide, formula::words(name.toStdString()), colour, 18,
                                    AlongCurves{{curve}, lifted(normal)}});
        }
    }
}

/// The ellipse whose axes end in the handles.
void addEllipse(Scene& scene, const std::vector<Handle>& handles, const Stroke& stroke) {
    std::vector<Point2> semiAxes;
    Point2 centre = Point2::Zero();
    for (const Handle& handle : handles) {
        if (handle.kind == AxisEnd && handle.side > 0) {
            centre = handle.pivot;
            semiAxes.emplace_back(handle.at - centre);
            scene.shapes.push_back(
                {Role::Frame, Line{{lifted(centre - semiAxes.back()), lifted(handle.at)}, stroke}});
        }
    }
    Curve ring;
    for (int i = 0; i <= 96 && semiAxes.size() == 2; ++i) {
        const double angle = std::numbers::pi * i / 48;
        ring.push_back(lifted(centre + semiAxes[0] * std::cos(angle) + semiAxes[1] * std::sin(angle)));
    }
    scene.shapes.push_back({Role::Frame, Line{ring, stroke}});
}

} // namespace

QString handleHint(const Handle& handle) {
    switch (handle.kind) {
    case Probe:
        return Handles::tr("Drag the probe along the walls");
    case Start:
        return Handles::tr("Drag the start");
    case Centre:
        return Handles::tr("Drag the centre");
    case AxisEnd:
        return Handles::tr("Turn and stretch A");
    case Direction:
        return Handles::tr("Turn direction %1").arg(handle.index + 1);
    case WallMiddle:
        return Handles::tr("Shift the wall; Delete removes it");
    case WallEnd:
        return Handles::tr("Turn the wall");
    case Sign:
        break;
    }
    return Handles::tr("Delete removes this sign condition");
}

Scene handleScene(const Solution& solution, const std::vector<Handle>& handles,
                  const std::optional<Handle>& active, const Projection& projection, const Theme& theme) {
    Scene scene;
    const bool isProbing = active && active->kind == Probe; // Its arrows and their names need the room.
    if (active && !isProbing) {
        scene.labels.push_back({Role::Guide, formula::words(handleHint(*active).toStdString()), theme.ink, 17,
                                BesidePoint{lifted(active->at), {0, 1, 0}, 34, theme.border}, true});
    }
    if (active && active->kind == Start && solution.diagnosis && solution.diagnosis->centre &&
        !solution.problem.isConstrained()) {
        addStartLines(scene, *solution.diagnosis, projection, theme);
    }
    if (active && active->kind == AxisEnd) {
        addEllipse(scene, handles, {theme.ink, 1.4});
    }
    for (const Handle& handle : handles) {
        const bool stressed = active && handle.isSameAs(*active);
        if (isProbing && !stressed) {
            continue;
        }
        const Point3 at = lifted(stressed ? active->at : handle.at);
        if (handle.kind == Direction) {
            scene.shapes.push_back({Role::Direction, Arrow{lifted(handle.pivot), at, {theme.ink, 1.5}}});
        }
        // Those that have markers of their own only get a ring.
        const bool ring = handle.kind <= Centre;
        const QColor fill = stressed ? theme.glow : theme.paper;
        const MarkerShape shape =
            handle.kind == WallMiddle || handle.kind == Sign ? MarkerShape::Square : MarkerShape::Circle;
        scene.shapes.push_back({Role::Trial, Marker{at,
                                                    shape,
                                                    (ring ? 14.0 : 5.0) + (stressed ? 2 : 0),
                                                    ring ? QColor(Qt::transparent) : fill,
                                                    {theme.ink, stressed ? 2.4 : 1.3}}});
    }
    return scene;
}

} // namespace zigzag
