#include "app/scene/surface_picture.h"

#include "app/scene/glass.h"
#include "app/scene/level_sheet.h"
#include "app/scene/plane_picture.h"
#include "app/scene/space_paths.h"
#include "core/geometry/graph.h"
#include "core/geometry/round_numbers.h"
#include "core/methods/solution.h"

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
        return graph_.boxOver(stout(flattened(wanted), 0.62, 1e-6), landmarks_,
                              whole ? Graph::Interest::All
                                    : (rises ? Graph::Interest::Peaks : Graph::Interest::Valleys));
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

    bool hides(const SpaceStage& stage, const Point3& point) const override {
        return graph_.hides(point.head<2>(), stage.towardsViewer(), stage.box);
    }

    std::optional<Vector> pointAt(const SpaceStage& stage, const Point2& pixel) const override {
        const Projection& projection = stage.projection;
        const Point3 view = stage.towardsViewer();
        const Point3 onScreen =
            projection.centre + projection.directionOf(lifted(pixel - projection.pixelBox().centre()));
        const Point2 onFloor = (onScreen + view * ((stage.box.low.z() - onScreen.z()) / view.z())).head<2>();
        // A guess is drawn on the surface, so that is where it is made.
        const Point2 picked =
            (stage.moment.asking ? firstHit(stage, onScreen) : std::nullopt).value_or(onFloor);
        if (!flattened(stage.box).contains(picked)) {
            return std::nullopt;
        }
        const double tolerance = 4 / projection.toScreen.col(0).hypotNorm();
        Vector x(2);
        x << tidyNumber(picked.x(), tolerance), tidyNumber(picked.y(), tolerance);
        return x;
    }

    void addBackdrop(Scene& scene, const SpaceStage& stage) override {
        if (stage.box.low != box_.low || stage.box.high != box_.high) {
            fill(stage.box);
        }
        const Theme& theme = stage.moment.theme;
        Scene floorLevels = sheet_->levels(stage.moment, {blend(theme.levelLine, theme.panel, 0.25), 0});
        floorLevels.labels.clear();
        addCarried(scene, floorLevels, floor(), box_);
        Scene region = sheet_->regionScene(stage.moment);
        addCarried(scene, faded(region, theme), floor(), box_);

        // The floor shows through only faintly, and the underside is the darker side.
        const QColor shade = blend(theme.accent, theme.wall, 0.35);
        for (const int side : {-1, 1}) {
            addShading(scene, stage, surface_, {Role::Surface, theme.highGround, 0.66, 0.66, {}, 0}, side);
        }
        addShading(scene, stage, surface_, {Role::Surface, shade, 0.07, 0.42, {}, 14}, 1);
        addShading(scene, stage, surface_, {Role::Surface, shade, 0.1, 0.3, {}, 8}, -1);
        for (const int side : {-1, 1}) {
            addShading(scene, stage, draped_,
                       {Role::Region, blend(theme.region, theme.paper, 0.55), 0.55, 0.55, {}, 0}, side);
        }
        addCarried(scene, sheet_->levels(stage.moment, {withOpacity(shade, 0.8), 0}), drape(), box_);
        addOutline(scene, stage, surface_, {Role::Surface, {}, 0, 0, {shade, 1.5}});
        std::erase_if(region.shapes,
                      [](const Shape& shape) { return !std::holds_alternative<Line>(shape.form); });
        addCarried(scene, region, drape(), box_);
    }

    Scene foreground(const SpaceStage& stage) override {
        const std::size_t run = stage.moment.focusedRun;
        const Point3 point = graph_.pointOver(tracks_.at(run, stage.moment.position).head<2>());
        Scene level;
        const std::vector<Curve> curves = sheet_->levelThrough(point.head<2>());
        addLines(level, Role::CurrentLevel, curves, {stage.colourOf(run), 1.8});
        Scene scene;
        addCarried(scene, faded(level, stage.moment.theme), floor(), box_);
        addCurrentValue(level, stage, curves);
        addCarried(scene, level, drape(), box_);
        addLineSearch(scene, stage);
        Scene walls;
        addCarried(walls, sheet_->wallScene(stage), drape(), box_);
        const std::vector<Label> names = std::exchange(walls.labels, {});
        append(scene, walls);
        const Point2 downhill = -solution_->problem.minimised().gradient(Eigen::VectorXd(point.head<2>()));
        if (stage.moment.overlays.testFlag(Overlay::Gradient) && downhill.allFinite() &&
            !downhill.isZero(0) && stage.stepOf(run) < solution_->runs[run].stepCount()) {
            addDownhill(scene, stage, floor().place(point), lifted(downhill));
        }
        SpaceStage stretched = stage;
        stretched.marksRightAngles = false;
        addSpacePaths(scene, stretched, *this, {2}, drape(), names);
        return scene;
    }

private:
    /// Where the line of sight through a point of the screen first meets the surface within the box.
    std::optional<Point2> firstHit(const SpaceStage& stage, const Point3& onScreen) const {
        constexpr int samples = 400;
        const double depth = stage.projection.toScreen.row(2).cwiseAbs().dot(stage.box.size());
        double before = std::nan("");
        for (int i = 0; i <= samples; ++i) {
            const Point3 point = onScreen + stage.towardsViewer() * (depth * (0.5 - 1.0 * i / samples));
            const double above = point.z() - graph_.pointOver(point.head<2>()).z();
            if (above * std::exchange(before, above) <= 0 && stage.box.contains(point)) {
                return point.head<2>();
            }
        }
        return std::nullopt;
    }

    Carrier floor() const {
        return {[z = box_.low.z()](const Point3& point) { return lifted(point.head<2>(), z); }};
    }

    Carrier drape() const {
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
        draped_ = walls_.empty() || sheet_->region().polygon.empty() ? Mesh() : surface_;
        for (const WallTrace& trace : sheet_->region().traces) {
            if (trace.edge) {
                const HalfSpace side{lifted(trace.outward), trace.outward.dot(trace.line.from)};
                draped_.cut(side);
                draped_ = walls_[trace.wall].isEquality() ? Mesh() : std::move(draped_);
            }
        }
        draped_.findRim();
    }

    /// The upright plane of the step under way or just taken, and the curve that it cuts from the surface.
    void addLineSearch(Scene& scene, const SpaceStage& stage) const {
        const std::size_t run = stage.moment.focusedRun;
        const auto& steps = solution_->runs[run].steps;
        const int step = std::min<int>(std::ceil(stage.moment.position), std::ssize(steps)) - 1;
        if (step < 0) {
            return;
        }
        const Point2 along = toDoubles(steps[step].direction).stableNormalized();
        const Point2 normal(-along.y(), along.x());
        const auto line =
            boundaryWithin(HalfPlane{normal, normal.dot(tracks_.of(run)[step].head<2>())}, flattened(box_));
        if (!line) {
            return;
        }
        const QColor colour = stage.colourOf(run);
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
            {Role::Subspace, Area{{pane}, withOpacity(stage.moment.theme.wall, 0.06)}, run});
        addLines(scene, Role::Subspace, {pane}, {withOpacity(stage.moment.theme.wall, 0.45), 1.1});
        addLines(scene, Role::Graph, cut, {blend(colour, stage.moment.theme.ink, 0.55), 1.7});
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
