#include "app/scene/space/box_scene.h"

#include "app/scene/base/ticks.h"

namespace zigzag {
namespace {

// In units.
constexpr double numberSize = 17;
constexpr double digitWidth = 0.55 * numberSize;
constexpr double tickLength = 5;

/// One of the box's edges along an axis, on the outline of the picture.
struct Ruler {
    Point3 foot;    ///< Its low end.
    Point2 outward; ///< On the screen, of length 1.
    std::vector<Tick> ticks;
    double numberWidth = 0;
};

Point3 with(Point3 point, int axis, double value) {
    point[axis] = value;
    return point;
}

/// How much room a number takes in this direction on the screen.
double roomAlong(const Point2& direction, double numberWidth) {
    return direction.cwiseAbs().dot(Point2(numberWidth, 0.8 * numberSize));
}

Ruler rulerOf(const SpaceContext& context, int axis) {
    const Box3& box = context.box;
    const Point2 along =
        context.projection.pixelsAlong(Point3::Unit(axis) * box.size()[axis]) / context.projection.unit;
    Ruler ruler{box.low, Point2(-along.y(), along.x()).normalized(), {}};
    // Numbers go below an edge, or to the left of an upright one.
    if (ruler.outward.dot(Point2(-1e-3, 1)) < 0) {
        ruler.outward *= -1;
    }
    const Eigen::Matrix3d turn = context.projection.turn();
    for (const int other : {(axis + 1) % 3, (axis + 2) % 3}) {
        if (ruler.outward.dot(turn.col(other).head<2>()) + 1e-6 * turn(2, other) > 0) {
            ruler.foot[other] = box.high[other];
        }
    }
    double spacing = 44;
    for (int attempt = 0; attempt < 2 && along.norm() > 40; ++attempt) {
        const double parts = std::clamp(along.norm() / spacing, 1.0, 8.0);
        ruler.ticks = ticksWithin(box.low[axis], box.high[axis], box.size()[axis] / parts);
        for (const Tick& tick : ruler.ticks) {
            ruler.numberWidth =
                std::max(ruler.numberWidth, digitWidth * static_cast<double>(tick.text.size()));
        }
        const Point2 clear = Point2(ruler.numberWidth + 12, numberSize + 8).cwiseQuotient(along.cwiseAbs());
        spacing = std::max(34.0, clear.minCoeff() * along.norm());
    }
    return ruler;
}

void addWall(Scene& scene, const SpaceContext& context, int axis, const std::array<Ruler, 3>& rulers) {
    const Theme& theme = context.state.theme;
    const Box3& box = context.box;
    const Point3 low = with(box.low, axis, backWall(context, axis));
    const Point3 high = with(box.high, axis, low[axis]);
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    const Curve ring{low, with(low, u, high[u]), high, with(low, v, high[v]), low};
    const QColor fill = blend(theme.paper, theme.panel, std::array{0.45, 0.7, 1.0}[axis]);
    scene.shapes.push_back({Role::Ground, Area{{ring}, fill}});
    for (const auto& [ticked, across] : {std::pair(u, v), std::pair(v, u)}) {
        for (const Tick& tick : rulers[ticked].ticks) {
            const Point3 from = with(low, ticked, tick.value);
            scene.shapes.push_back({Role::Ground, Line{{from, with(from, across, high[across])},
                                                       {blend(fill, theme.border, 0.55), 0}}});
        }
    }
    scene.shapes.push_back({Role::Ground, Line{ring, {theme.border, 0}}});
}

void addRuler(Scene& scene, const SpaceContext& context, int axis, const Ruler& ruler, const Formula& name) {
    if (ruler.ticks.empty()) {
        return;
    }
    const Theme& theme = context.state.theme;
    const Point3 outward = context.projection.directionOf(lifted(ruler.outward * context.projection.unit));
    const Stroke stroke{theme.mutedInk, 1.2};
    scene.shapes.push_back(
        {Role::Frame, Line{{ruler.foot, with(ruler.foot, axis, context.box.high[axis])}, stroke}});
    for (const Tick& tick : ruler.ticks) {
        const Point3 at = with(ruler.foot, axis, tick.value);
        scene.shapes.push_back({Role::Frame, Line{{at, at + tickLength * outward}, stroke}});
        scene.labels.push_back({Role::Frame, formula::upright(tick.text.toStdString()), theme.mutedInk,
                                numberSize, BesidePoint{at, outward, tickLength + 1, std::nullopt, true},
                                true});
    }
    const double clearance = tickLength + 8 + roomAlong(ruler.outward, ruler.numberWidth);
    scene.labels.push_back(
        {Role::Frame, name, theme.ink, 23,
         BesidePoint{with(ruler.foot, axis, context.box.centre()[axis]), outward, clearance}, true});
}

} // namespace

double backWall(const SpaceContext& context, int axis) {
    return context.projection.toScreen(2, axis) >= 0 ? context.box.low[axis] : context.box.high[axis];
}

void addBox(Scene& scene, const SpaceContext& context, const std::array<Formula, 3>& names) {
    const std::array rulers{rulerOf(context, 0), rulerOf(context, 1), rulerOf(context, 2)};
    for (int axis = 0; axis < 3; ++axis) {
        addWall(scene, context, axis, rulers);
    }
    for (int axis = 0; axis < 3; ++axis) {
        addRuler(scene, context, axis, rulers[axis], names[axis]);
    }
}

} // namespace zigzag
