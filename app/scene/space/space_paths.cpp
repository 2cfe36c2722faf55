#include "app/scene/space/space_paths.h"

#include "app/scene/base/symbols.h"
#include "app/scene/space/box_scene.h"
#include "app/scene/space/translucent_surfaces.h"
#include "core/run/solution.h"
#include "core/working/kkt_lines.h"

#include <algorithm>

namespace zigzag {
namespace {

/// Only this many steps at each end of a path are draped and veiled, so that a step costs the same at any k.
constexpr std::size_t detailedSteps = 40;
/// A step shorter than this many units is as good as straight.
constexpr double longStep = 32;

class SpacePaths {
public:
    SpacePaths(Scene& scene, const SpaceContext& context, const SpacePicture& picture,
               const std::optional<SurfaceMapping>& drape)
        : scene_(scene), context_(context), picture_(picture), drape_(drape),
          room_(context.box.scaled(1.12)) {}

    void addShadows(const Scene& paths, int axis) {
        if (std::abs(context_.projection.turn()(2, axis)) < 0.05) {
            return;
        }
        const auto onWall = [axis, wall = backWall(context_, axis)](Point3 point) {
            point[axis] = wall;
            return point;
        };
        for (const Shape& shape : paths.shapes) {
            const auto* trail = std::get_if<Trail>(&shape.form);
            const auto* marker = std::get_if<Marker>(&shape.form);
            if (trail && shape.role == Role::Path) {
                Curve shadow(trail->points.size());
                std::transform(trail->points.begin(), trail->points.end(), shadow.begin(), onWall);
                addTrails({Role::Shadow, {}, shape.run}, shadow, {shadowOf(trail->stroke.colour), 2.4},
                          context_.box);
            } else if (marker &&
                       (shape.role == Role::CurrentPoint || (shape.role == Role::Target && axis == 2)) &&
                       context_.box.contains(onWall(marker->at))) {
                const QColor colour = shadowOf(marker->fill);
                const Point3 foot = onWall(marker->at);
                scene_.shapes.push_back(
                    {Role::Shadow, Marker{foot, marker->shape, 0.6 * marker->radius, colour}, shape.run});
                if (axis == 2) {
                    addLines(scene_, Role::Shadow, clipCurve({settled(marker->at), foot}, room_),
                             {withOpacity(marker->fill, 0.55), 1.2, Qt::DashLine});
                }
            }
        }
    }

    void add(const Shape& shape) {
        std::visit([&](const auto& form) { add(shape, form); }, shape.form);
    }

    void add(Label label) {
        if (auto* beside = std::get_if<BesidePoint>(&label.place)) {
            const bool namesArrow = label.role == Role::Direction || label.role == Role::Residual ||
                                    label.role == Role::Ray || label.role == Role::WayDown;
            beside->at = namesArrow ? beside->at : settled(beside->at);
            if (!(label.role == Role::Cone ? room_.scaled(1.5) : room_).contains(beside->at)) {
                return;
            }
        } else if (auto& curves = std::get<AlongCurves>(label.place).curves;
                   label.role == Role::Figure && !curves.empty()) {
            curves = clipCurve(curves.front(), room_);
        }
        scene_.labels.push_back(std::move(label));
    }

private:
    QColor shadowOf(const QColor& colour) const {
        const Theme& theme = context_.state.theme;
        return blend(blend(colour, theme.mutedInk, 0.45), theme.panel, 0.55);
    }

    Point3 settled(const Point3& point) const { return drape_ ? drape_->place(point) : point; }

    void addTrails(Shape shape, const Curve& points, const Stroke& stroke, const Box3& box) {
        std::vector<Curve> stretches = clipCurve(points, box);
        // A path that crosses the box again and again gives too many to tell apart.
        const std::size_t stride = stretches.size() / 200 + 1;
        for (std::size_t i = 0; i < stretches.size(); i += stride) {
            shape.form = Trail{std::move(stretches[i]), stroke};
            scene_.shapes.push_back(shape);
        }
    }

    /// Haze over the parts of a curve that lie behind the surface.
    void addVeil(const Curve& curve, double width) {
        std::vector<Curve> hidden;
        for (std::size_t i = 1; i < curve.size(); ++i) {
            if (picture_.hides(context_, (curve[i - 1] + curve[i]) / 2)) {
                if (hidden.empty() || hidden.back().back() != curve[i - 1]) {
                    hidden.push_back({curve[i - 1]});
                }
                hidden.back().push_back(curve[i]);
            }
        }
        addLines(scene_, Role::Surface, std::move(hidden),
                 {withOpacity(context_.state.theme.highGround, 0.45), width});
    }

    void add(const Shape& shape, Trail trail) {
        Curve& points = trail.points;
        points.back() = settled(points.back());
        const SurfaceMapping fine =
            drape_.value_or(SurfaceMapping{std::identity(), context_.box.size().maxCoeff() / 100});
        std::vector<Curve> longSteps;
        auto plain = points.begin();
        for (std::size_t k = 1; k < points.size(); ++k) {
            if ((k > detailedSteps && k + detailedSteps < points.size()) ||
                !(context_.unitsBetween(points[k - 1], points[k]) > longStep)) {
                continue;
            }
            for (Curve& stretch : clipCurve(fine({points[k - 1], points[k]}), room_)) {
                longSteps.push_back(std::move(stretch));
            }
            if (drape_) {
                addTrails(shape, {plain, points.begin() + k}, trail.stroke, room_);
                plain = points.begin() + k;
            }
        }
        addTrails(shape, {plain, points.end()}, trail.stroke, room_);
        const double width = trail.stroke.width * std::clamp(24.0 / (longSteps.size() + 1.0), 0.4, 1.0);
        for (const Curve& step : longSteps) {
            if (drape_) {
                scene_.shapes.push_back({shape.role, Line{step, {trail.stroke.colour, width}}, shape.run});
            }
            addVeil(step, width);
        }
    }

    void add(const Shape& shape, const Line& line) {
        Box3 column = room_;
        if (drape_) { // Only where the line runs matters, not how high.
            column.low.z() = -(column.high.z() = std::numeric_limits<double>::max());
        }
        for (const Curve& stretch : clipCurve(line.points, column)) {
            addMapped(scene_, {{{shape.role, Line{stretch, line.stroke}, shape.run}}},
                      drape_.value_or(SurfaceMapping{std::identity()}), room_);
        }
    }

    void add(const Shape& shape, Marker marker) {
        marker.at = settled(marker.at);
        if (!room_.contains(marker.at)) {
            return;
        }
        const double depth = context_.projection.toScreen.row(2).cwiseAbs().dot(context_.box.size());
        marker.radius *= 1 + 0.5 * context_.projection.depthOf(marker.at) / depth;
        if (shape.role == Role::Iterate && picture_.hides(context_, marker.at)) {
            marker.fill = blend(marker.fill, context_.state.theme.highGround, 0.45);
        }
        scene_.shapes.push_back({shape.role, marker, shape.run});
    }

    void add(const Shape& shape, const Arrow& arrow) {
        // It stays on the tangent: a tip set down on the surface could land high up the far side of a valley.
        const Point3 from = settled(arrow.from);
        const Arrow placed{from, from + arrow.to - arrow.from, arrow.stroke};
        if (room_.contains(placed.from) && placed.to.allFinite()) {
            scene_.shapes.push_back({shape.role, placed, shape.run});
        }
    }

    /// A flat tint cannot follow a surface that bends.
    void add(const Shape& shape, Area area) {
        if (shape.role == Role::Figure) {
            area.rings = {drape_ ? Curve() : clipRing(area.rings.front(), room_)};
        }
        if (!area.rings.empty() && !area.rings.front().empty()) {
            scene_.shapes.push_back({shape.role, std::move(area), shape.run});
        }
    }

    void add(const Shape& shape, const auto& /*filled*/) { scene_.shapes.push_back(shape); }

    Scene& scene_;
    const SpaceContext& context_;
    const SpacePicture& picture_;
    const std::optional<SurfaceMapping>& drape_;
    Box3 room_; ///< Paths may reach a little beyond the box.
};

} // namespace

void addSpacePaths(Scene& scene, const SpaceContext& context, const SpacePicture& picture,
                   const std::vector<int>& shadowAxes, const std::optional<SurfaceMapping>& drape,
                   const std::vector<Label>& names) {
    Scene paths;
    addPaths(paths, context);
    // The points come last, the nearest on top; where they coincide they keep their order.
    const auto depthOf = [&](const Shape& shape) {
        const auto* marker = std::get_if<Marker>(&shape.form);
        const double depth = marker ? std::round(context.projection.depthOf(marker->at) / 8) : std::nan("");
        return std::isnan(depth) ? -std::numeric_limits<double>::infinity() : depth;
    };
    std::stable_sort(paths.shapes.begin(), paths.shapes.end(),
                     [&](const Shape& a, const Shape& b) { return depthOf(a) < depthOf(b); });
    const auto older = std::find_if(paths.labels.begin(), paths.labels.end(),
                                    [](const Label& label) { return label.role == Role::Iterate; });
    paths.labels.insert(older, names.begin(), names.end());

    Scene behind = std::exchange(scene, {});
    SpacePaths builder(scene, context, picture, drape);
    for (const int axis : shadowAxes) {
        builder.addShadows(paths, axis);
    }
    for (Label& label : paths.labels) {
        builder.add(std::move(label));
    }
    append(scene, behind);
    for (const Shape& shape : paths.shapes) {
        builder.add(shape);
    }
}

void addDownhill(Scene& scene, const SpaceContext& context, const Point3& point, const Point3& downhill) {
    const QColor ink = context.state.theme.ink;

    const Point3 tip = point + context.ofLength(downhill, 70);
    scene.shapes.push_back({Role::Guide, Arrow{point, tip, {ink, 2.2}}});
    scene.labels.push_back({Role::Guide,
                            downhillSymbol(context.state.solution->problem, context.state.notation), ink, 20,
                            BesidePoint{tip, downhill, 6}});
}

void addCurrentValue(Scene& scene, const SpaceContext& context, std::vector<Curve> curves) {
    const std::size_t run = context.state.focusedRun;
    if (!context.isAtRest(run) || !context.state.overlays.testFlag(Overlay::Values)) {
        return;
    }
    const Number& f = context.state.solution->runs[run].iterates[context.stepOf(run)].f;
    const Formula text = stated(context.state.notation.objective(), f, {false, context.state.numbers.digits});
    scene.labels.push_back({Role::CurrentLevel, text, context.colourOf(run), 19,
                            AlongCurves{std::move(curves), Point3::Zero()}});
}

} // namespace zigzag
