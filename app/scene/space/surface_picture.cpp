#include "app/scene/space/surface_picture.h"

#include "app/scene/flat/plane_picture.h"
#include "app/scene/paths/field_scene.h"
#include "app/scene/space/level_sheet.h"
#include "app/scene/space/space_paths.h"
#include "app/scene/space/translucent_surfaces.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/geometry/space/graph.h"
#include "core/geometry/space/wall_patches.h"
#include "core/methods/engine/method.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

class SurfacePicture : public SpacePicture {
public:
    explicit SurfacePicture(std::shared_ptr<const Solution> solution)
        : solution_(std::move(solution)), graph_(solution_->problem.objective),
          tracks_(*solution_, [this](const Eigen::VectorXd& x) { return graph_.pointOver(x); }),
          landmarks_(tracks_.landmarks()) {
        if (solution_->standardForm) {
            walls_ = wallShapes(solution_->problem, *solution_->standardForm);
        }
    }

    std::array<Formula, 3> axisNames(const Notation& notation) const override {
        const auto& names = solution_->problem.variables;
        return {formula::variable(names[0]), formula::variable(names[1]), notation.objective()};
    }

    const Tracks& tracks() const override { return tracks_; }

    Box3 extent() const override {
        Box2 ground = levelSetPicture(solution_)->extent();
        ground = ground.grown(0.06 * ground.size().maxCoeff());
        // A bowl looks like one if its rim is whole.
        if (const auto rim =
                walls_.empty() ? graph_.rimThrough(tracks_.of(0).front().head<2>()) : std::nullopt) {
            const Box2 near = ground.grown(0.7 * ground.size().maxCoeff());
            const Box2 wanted = rim->scaled(1.12);
            ground.extend(wanted.low.cwiseMax(near.low).cwiseMin(near.high));
            ground.extend(wanted.high.cwiseMax(near.low).cwiseMin(near.high));
        }
        // A saddle looks like one if it has both its sides.
        const auto& diagnosis = solution_->diagnosis;
        if (walls_.empty() && diagnosis && diagnosis->definiteness == Definiteness::Indefinite &&
            diagnosis->centre) {
            if (const Point2 centre = toDoubles(*diagnosis->centre); ground.contains(centre)) {
                ground = Box2::around(centre, (ground.high - centre).cwiseMax(centre - ground.low));
            }
        }
        return boxAround({lifted(ground.low), lifted(ground.high)});
    }

    Box3 boxAround(const Box3& wanted) const override {
        const auto& diagnosis = solution_->diagnosis;
        const bool whole =
            diagnosis && (!diagnosis->isConvex() || diagnosis->definiteness == Definiteness::Zero);
        const bool rises = solution_->problem.goal == Goal::Maximize;
        const Graph::Interest interest =
            whole ? Graph::Interest::All : (rises ? Graph::Interest::Peaks : Graph::Interest::Valleys);
        const Box2 ground = stout(flattened(wanted), 0.62, 1e-6);
        const Box3 box = graph_.boxOver(ground, landmarks_, interest);
        return anyIsCurved(walls_) ? graph_.boxOver(ground, landmarksWithWalls(box), interest) : box;
    }

    Point3 proportions(const Box3& box) const override {
        const Point2 ground = flattened(box).size();
        return lifted(ground / ground.maxCoeff(), 0.5);
    }

    Curve normalsToFace(const Box3& box) const override {
        const Point3 stretch = proportions(box).cwiseQuotient(box.size());
        Curve normals;
        for (const Point3& point : {tracks_.at(0, 0), tracks_.at(0, 1), tracks_.of(0).back()}) {
            const Point2 slope = solution_->problem.objective.gradient(Eigen::VectorXd(point.head<2>()));
            const Point3 normal = lifted(-slope * (stretch.z() / stretch.x()), 1).stableNormalized();
            if (normal.allFinite()) {
                normals.push_back(normal);
            }
        }
        return normals;
    }

    bool hides(const SpaceContext& context, const Point3& point) const override {
        return graph_.hides(point.head<2>(), context.towardsViewer(), context.box);
    }

    std::optional<Vector> pointAt(const SpaceContext& context, const Point2& pixel) const override {
        const Projection& projection = context.projection;
        const Point3 view = context.towardsViewer();
        const Point3 onScreen =
            projection.centre + projection.directionOf(lifted(pixel - projection.pixelBox().centre()));
        const Point2 onFloor =
            (onScreen + view * ((context.box.low.z() - onScreen.z()) / view.z())).head<2>();
        // A guess is drawn on the surface, so that is where it is made.
        const Point2 picked =
            (context.state.asking ? firstHit(context, onScreen) : std::nullopt).value_or(onFloor);
        if (!flattened(context.box).contains(picked)) {
            return std::nullopt;
        }
        const double tolerance = 4 / projection.toScreen.col(0).hypotNorm();
        Vector x(2);
        x << tidyNumber(picked.x(), tolerance), tidyNumber(picked.y(), tolerance);
        return x;
    }

    void addBackdrop(Scene& scene, const SpaceContext& context) override {
        if (context.box.low != box_.low || context.box.high != box_.high) {
            fill(context.box);
        }
        const Theme& theme = context.state.theme;
        Scene floorLevels = sheet_->levels(context.state, {blend(theme.levelLine, theme.panel, 0.25), 0});
        floorLevels.labels.clear();
        addMapped(scene, floorLevels, floor(), box_);
        Scene region = sheet_->regionScene(context.state);
        addMapped(scene, faded(region, theme), floor(), box_);

        // The floor shows through only faintly, and the underside is the darker side.
        const QColor shade = blend(theme.accent, theme.wall, 0.35);
        for (const int side : {-1, 1}) {
            addShading(scene, context, surface_, {Role::Surface, theme.highGround, 0.66, 0.66, {}, 0}, side);
        }
        addShading(scene, context, surface_, {Role::Surface, shade, 0.07, 0.42, {}, 14}, 1);
        addShading(scene, context, surface_, {Role::Surface, shade, 0.1, 0.3, {}, 8}, -1);
        for (const int side : {-1, 1}) {
            addShading(scene, context, draped_,
                       {Role::Region, blend(theme.region, theme.paper, 0.55), 0.55, 0.55, {}, 0}, side);
        }
        addMapped(scene, sheet_->levels(context.state, {withOpacity(shade, 0.8), 0}), drape(), box_);
        addOutline(scene, context, surface_, {Role::Surface, {}, 0, 0, {shade, 1.5}});
        std::erase_if(region.shapes,
                      [](const Shape& shape) { return std::holds_alternative<Area>(shape.form); });
        addMapped(scene, region, drape(), box_);

        const Plane ground = Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2));
        const double width = flattened(box_).size().maxCoeff();
        addMapped(scene, equationScene(context.state, ground, {flattened(box_), width / 400}), drape(), box_);
        if (context.state.overlays.testFlag(Overlay::Field)) {
            for (const Arrow& arrow : gradientField(context.state, ground, flattened(box_), width / 13)) {
                scene.shapes.push_back(
                    {Role::Field, Arrow{floor().place(arrow.from), floor().place(arrow.to), arrow.stroke}});
            }
        }
    }

    Scene foreground(const SpaceContext& context) override {
        const std::size_t run = context.state.focusedRun;
        const Point3 point = graph_.pointOver(tracks_.at(run, context.state.position).head<2>());
        Scene level;
        const std::vector<Curve> curves = sheet_->levelThrough(point.head<2>());
        addLines(level, Role::CurrentLevel, curves, {context.colourOf(run), 1.8});
        Scene scene;
        addMapped(scene, faded(level, context.state.theme), floor(), box_);
        addCurrentValue(level, context, curves);
        addMapped(scene, level, drape(), box_);
        addLineSearch(scene, context);
        Scene walls;
        addMapped(walls, sheet_->wallScene(context), drape(), box_);
        const std::vector<Label> names = std::exchange(walls.labels, {});
        append(scene, walls);
        const Point2 downhill = -solution_->problem.minimised().gradient(Eigen::VectorXd(point.head<2>()));
        if (context.state.overlays.testFlag(Overlay::Gradient) && downhill.allFinite() &&
            !downhill.isZero(0) && context.stepOf(run) < solution_->runs[run].stepCount()) {
            addDownhill(scene, context, floor().place(point), lifted(downhill));
        }
        SpaceContext stretched = context;
        stretched.marksRightAngles = false;
        addSpacePaths(scene, stretched, *this, {2}, drape(), names);
        return scene;
    }

private:
    /// A region that lies within the ground is worth a taller box, though not one that flattens the path.
    Curve landmarksWithWalls(const Box3& box) const {
        const Box2 ground = flattened(box);
        const RegionOutline region =
            regionOutline(walls_, Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2)), ground, 32);
        Curve points = landmarks_;
        if (!ground.scaled(0.999).contains(region.bounds())) {
            return points;
        }
        for (const WallCurves& curves : region.walls) {
            for (const Polyline& edge : curves.edges) {
                for (const Point2& at : edge) {
                    if (const Point3 point = graph_.pointOver(at); box.scaled(4).contains(point)) {
                        points.push_back(point);
                    }
                }
            }
        }
        return points;
    }

    /// Where the line of sight through a point of the screen first meets the surface within the box.
    std::optional<Point2> firstHit(const SpaceContext& context, const Point3& onScreen) const {
        constexpr int samples = 400;
        const double depth = context.projection.toScreen.row(2).cwiseAbs().dot(context.box.size());
        double before = std::nan("");
        for (int i = 0; i <= samples; ++i) {
            const Point3 point = onScreen + context.towardsViewer() * (depth * (0.5 - 1.0 * i / samples));
            const double above = point.z() - graph_.pointOver(point.head<2>()).z();
            if (above * std::exchange(before, above) <= 0 && context.box.contains(point)) {
                return point.head<2>();
            }
        }
        return std::nullopt;
    }

    SurfaceMapping floor() const {
        return {[z = box_.low.z()](const Point3& point) { return lifted(point.head<2>(), z); }};
    }

    SurfaceMapping drape() const {
        return {[this](const Point3& point) { return graph_.pointOver(point.head<2>()); },
                flattened(box_).size().maxCoeff() / graph_.cells()};
    }

    /// As a shadow on the floor.
    static Scene faded(Scene scene, const Theme& theme) {
        for (Shape& shape : scene.shapes) {
            shape.role = Role::Shadow;
            if (auto* line = std::get_if<Line>(&shape.form)) {
                line->stroke = {blend(line->stroke.colour, theme.panel, 0.55), 0.65 * line->stroke.width};
            }
        }
        return scene;
    }

    void fill(const Box3& box) {
        box_ = box;
        sheet_.emplace(solution_->problem.objective, 1, walls_,
                       Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2)), flattened(box));
        surface_ = graph_.mesh(box, proportions(box));
        const bool hasArea = !walls_.empty() && !sheet_->region().polygons.empty();
        draped_ = hasArea ? surface_ : Mesh();
        for (const WallShape& wall : walls_) {
            if (!wall.isEquality()) {
                cutBy(draped_, wall);
            } else if (wall.curved || !wall.normal.isZero(0)) {
                draped_ = {};
            }
        }
        draped_.findRim();
    }

    /// The upright plane of the step under way or just taken, and the curve that it cuts from the surface.
    void addLineSearch(Scene& scene, const SpaceContext& context) const {
        const std::size_t run = context.state.focusedRun;
        const auto& steps = solution_->runs[run].steps;
        const int step = std::min<int>(std::ceil(context.state.position), std::ssize(steps)) - 1;
        if (step < 0 || solution_->runs[run].method().worksFrom != WorksFrom::Gradient ||
            (anyIsCurved(walls_) && !steps[step].waypoints.empty())) {
            return;
        }
        const Point2 along = toDoubles(steps[step].direction).stableNormalized();
        const Point2 normal(-along.y(), along.x());
        const auto line =
            boundaryWithin(HalfPlane{normal, normal.dot(tracks_.of(run)[step].head<2>())}, flattened(box_));
        if (!line) {
            return;
        }
        const QColor colour = context.colourOf(run);
        const std::vector<Curve> cut = clipCurve(drape()({lifted(line->from), lifted(line->to)}), box_);
        if (cut.empty()) {
            return;
        }
        const Point2 from = cut.front().front().head<2>();
        const Point2 to = cut.back().back().head<2>();
        double top = box_.low.z();
        for (const Curve& stretch : cut) {
            for (const Point3& point : stretch) {
                top = std::max(top, point.z());
            }
        }
        const Curve pane{lifted(from, box_.low.z()), lifted(to, box_.low.z()), lifted(to, top),
                         lifted(from, top), lifted(from, box_.low.z())};
        scene.shapes.push_back(
            {Role::Subspace, Area{{pane}, withOpacity(context.state.theme.wall, 0.06)}, run});
        addLines(scene, Role::Subspace, {pane}, {withOpacity(context.state.theme.wall, 0.45), 1.1});
        addLines(scene, Role::Graph, cut, {blend(colour, context.state.theme.ink, 0.55), 1.7});
    }

    std::shared_ptr<const Solution> solution_;
    Graph graph_;
    Tracks tracks_;
    Curve landmarks_;
    std::vector<WallShape> walls_;
    // What the last backdrop's box holds.
    Box3 box_;
    std::optional<LevelSheet> sheet_;
    Mesh surface_;
    Mesh draped_; ///< The part over the feasible region.
};

} // namespace

std::unique_ptr<SpacePicture> surfacePicture(const std::shared_ptr<const Solution>& solution) {
    return std::make_unique<SurfacePicture>(solution);
}

} // namespace zigzag
