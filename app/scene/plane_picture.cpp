#include "app/scene/plane_picture.h"

#include "app/scene/path_scene.h"
#include "app/scene/symbols.h"
#include "app/scene/wall_scene.h"
#include "core/geometry/round_numbers.h"
#include "core/methods/solution.h"

namespace zigzag {
namespace {

using namespace formula;

constexpr int levelCount = 11;

int signOf(const Problem& problem) {
    return problem.goal == Goal::Maximize ? -1 : 1;
}

Line lineThrough(const Stage& stage, const Point3& point, const Point3& direction, double units,
                 Stroke stroke) {
    const Point3 half = stage.ofLength(direction, units / 2);
    return {{point - half, point + half}, stroke};
}

} // namespace

PlanePicture::PlanePicture(std::shared_ptr<const Solution> solution, Plane plane,
                           std::array<Formula, 2> axisNames)
    : solution_(std::move(solution)), plane_(std::move(plane)), axisNames_(std::move(axisNames)),
      minimised_(solution_->problem.minimised()),
      tracks_(*solution_,
              [plane = plane_](const Eigen::VectorXd& x) { return lifted(plane.coordinatesOf(x)); }) {
    if (solution_->standardForm) {
        walls_ = wallShapes(solution_->problem, *solution_->standardForm);
    }
}

Box2 PlanePicture::extent() const {
    Box2 box = flattened(tracks_.extent());
    if (box.isEmpty()) {
        box.extend(Point2::Zero());
    }
    const double distance = box.centre().cwiseAbs().maxCoeff();
    const bool isPoint = box.size().maxCoeff() <= 1e-11 * distance;
    const double span = isPoint ? std::max(distance, 2.0) : box.size().maxCoeff();
    const auto takeIn = [&box, near = box.grown(span * (isPoint ? 8 : 2.2))](const Point2& point) {
        if (near.contains(point)) {
            box.extend(point);
        }
    };
    for (const Point2& corner : cornersNear(walls_, plane_, box.grown(20 * span))) {
        takeIn(corner);
    }
    if (solution_->diagnosis && solution_->diagnosis->centre) {
        const Point2 centre = plane_.coordinatesOf(toDoubles(*solution_->diagnosis->centre));
        if (box.grown(span * 0.6).contains(centre) || !solution_->problem.isConstrained()) {
            takeIn(centre);
        }
    }
    if (solution_->target && walls_.empty()) { // Room for whole level sets about x*.
        const Point2 target = tracks_.place(solution_->target->x).head<2>();
        const Point2 room = (0.3 * box.size()).cwiseMax(Point2(0.1, 0.2) * span);
        takeIn(target + room);
        takeIn(target - room);
    }
    return box.size().maxCoeff() <= 1e-11 * distance ? box.grown(span / 2) : box;
}

std::optional<Vector> PlanePicture::pointAt(const Point2& point, double pixel) const {
    Vector x(plane_.origin.size());
    const Eigen::VectorXd clicked = plane_.pointAt(point);
    for (Index i = 0; i < x.size(); ++i) {
        x[i] = tidyNumber(clicked[i], 4 * pixel * plane_.axes.row(i).cwiseAbs().maxCoeff());
    }
    return x;
}

Scene PlanePicture::backdrop(const Moment& moment, const Projection& projection) {
    const Viewport viewport = projection.viewport();
    levels_ = levelMap(minimised_, plane_, viewport);
    region_ = sectionOf(walls_, plane_, viewport.box);
    Scene scene;
    scene.keepClear = tracks_.landmarks();
    scene.legend = legendOf({moment, tracks_, projection});
    addLevels(scene, moment);
    if (moment.overlays.testFlag(Overlay::PrincipalAxes)) {
        addPrincipalAxes(scene, {moment, tracks_, projection});
    }
    if (!walls_.empty()) {
        addRegion(scene, moment, projection, walls_, region_);
    }
    return scene;
}

Scene PlanePicture::foreground(const Moment& moment, const Projection& projection) const {
    const Stage stage{moment, tracks_, projection};
    Scene scene;
    addCurrentLevels(scene, stage);
    std::vector<Label> levelLabels = std::exchange(scene.labels, {});
    addBlockingWalls(scene, stage, walls_, region_);
    if (moment.overlays.testFlag(Overlay::Gradient)) {
        addGradient(scene, stage);
    }
    addPaths(scene, stage);
    // The walls' names are worth more than the older points'.
    const auto older = std::find_if(scene.labels.begin(), scene.labels.end(),
                                    [](const Label& label) { return label.role == Role::Iterate; });
    const std::vector<Label> names = wallLabels(stage, walls_, region_);
    scene.labels.insert(older, names.begin(), names.end());
    scene.labels.insert(scene.labels.end(), levelLabels.begin(), levelLabels.end());
    return scene;
}

void PlanePicture::addLevels(Scene& scene, const Moment& moment) const {
    const Theme& theme = moment.theme;
    const std::vector<Level> levels = levels_->levels(levelCount);
    // With constraints the ground stays plain, so that the only tint is the feasible region's.
    const auto tint = [&](double rank) {
        return walls_.empty()
                   ? blend(theme.lowGround, theme.highGround, rank / static_cast<double>(levels.size()))
                   : theme.paper;
    };
    std::vector<Shape> lines;
    for (auto rank = std::ssize(levels) - 1; rank >= 0; --rank) {
        const LevelSet set = levels_->levelSet(levels[rank].height);
        if (walls_.empty()) {
            scene.shapes.push_back({Role::Ground, Area{lifted(set.below), tint(static_cast<double>(rank))}});
        }
        for (const Polyline& curve : set.curves) {
            lines.push_back({Role::Level, Line{lifted(curve), {theme.levelLine, 1.1}}});
        }
        if (moment.overlays.testFlag(Overlay::LevelLabels)) {
            scene.labels.push_back(
                {Role::Level, levelValue(levels_->base(), levels[rank], signOf(solution_->problem)),
                 theme.mutedInk, 16,
                 AlongCurves{lifted(set.curves), std::nullopt, tint(static_cast<double>(rank) + 0.5)}});
        }
    }
    scene.shapes.insert(scene.shapes.end(), lines.begin(), lines.end());
}

void PlanePicture::addCurrentLevels(Scene& scene, const Stage& stage) const {
    const std::size_t runCount = solution_->runs.size();
    std::vector<Point3> done;
    for (std::size_t turn = 0; turn < (runCount <= 3 ? runCount : 1); ++turn) {
        const std::size_t run = (stage.moment.focusedRun + turn) % runCount;
        const Point3 point = tracks_.at(run, stage.moment.position);
        if (std::any_of(done.begin(), done.end(),
                        [&](const Point3& at) { return stage.unitsBetween(at, point) < 0.5; })) {
            continue;
        }
        done.push_back(point);
        const std::vector<Curve> curves =
            lifted(levels_->levelSet(levels_->heightAt(point.head<2>())).curves);
        for (const Curve& curve : curves) {
            scene.shapes.push_back({Role::CurrentLevel, Line{curve, {stage.colourOf(run), 2}}, run});
        }
        const Iterate& iterate = solution_->runs[run].iterates[stage.stepOf(run)];
        const bool onPlane =
            (plane_.pointAt(point.head<2>()) - toDoubles(iterate.x)).norm() <= 1e-9 * norm(iterate.x);
        if (stage.isAtRest(run) && onPlane && stage.moment.overlays.testFlag(Overlay::LevelLabels)) {
            const NumberFormat decimals{false, stage.moment.numbers.digits};
            const Formula text = row({symbol("f"), op(isShownExactly(iterate.f, decimals) ? "=" : "≈"),
                                      upright(formatNumber(iterate.f, decimals).toStdString())});
            scene.labels.push_back(
                {Role::CurrentLevel, text, stage.colourOf(run), 19, AlongCurves{curves, Point3::Zero()}});
        }
    }
}

void PlanePicture::addPrincipalAxes(Scene& scene, const Stage& stage) const {
    const auto& diagnosis = solution_->diagnosis;
    if (!diagnosis || !diagnosis->centre || solution_->problem.size() != 2) {
        return;
    }
    const Eigen::VectorXd centre = toDoubles(*diagnosis->centre);
    const Point2 through = plane_.coordinatesOf(centre);
    for (Index axis = 0; axis < 2; ++axis) {
        const Point2 along = plane_.reader * diagnosis->eigenvectors.col(axis);
        const Point2 normal(-along.y(), along.x());
        if (const auto line =
                boundaryWithin({normal, normal.dot(through)}, stage.projection.viewport().box)) {
            const Curve curve{lifted(line->from), lifted(line->to)};
            const QColor colour = stage.moment.theme.mutedInk;
            scene.shapes.push_back({Role::Guide, Line{curve, {colour, 1.4, Qt::DashLine}}});
            const Formula name = sub(symbol("λ"), upright(std::to_string(axis + 1)));
            const Number& eigenvalue = diagnosis->eigenvalues[axis];
            const Formula text = row({name, op(isShownExactly(eigenvalue, stage.moment.numbers) ? "=" : "≈"),
                                      upright(formatNumber(eigenvalue, stage.moment.numbers).toStdString())});
            scene.labels.insert(scene.labels.begin(),
                                {Role::Guide, text, colour, 19, AlongCurves{{curve}, lifted(normal)}});
        }
    }
}

void PlanePicture::addGradient(Scene& scene, const Stage& stage) const {
    const Point3 point = tracks_.at(stage.moment.focusedRun, stage.moment.position);
    const Point2 gradient =
        plane_.axes.transpose().lazyProduct(minimised_.gradient(plane_.pointAt(point.head<2>())));
    const Run& run = solution_->runs[stage.moment.focusedRun];
    const bool ended =
        stage.moment.step() >= run.stepCount() && run.outcome.reason == StopReason::ZeroResidual;
    if (gradient.isZero(0) || !gradient.allFinite() || (ended && !run.iterates.back().basis)) {
        return;
    }
    const QColor ink = stage.moment.theme.ink;
    const Point3 downhill = stage.ofLength(-lifted(gradient), 70);
    scene.shapes.push_back({Role::Guide, lineThrough(stage, point, {-gradient.y(), gradient.x(), 0}, 200,
                                                     {ink, 1.4, Qt::DashLine})});
    scene.shapes.push_back({Role::Guide, Arrow{point, point + downhill, {ink, 2.2}}});
    const Formula text = row({upright(signOf(solution_->problem) > 0 ? "−∇" : "∇"), symbol("f")});
    scene.labels.push_back({Role::Guide, text, ink, 20, BesidePoint{point + downhill, downhill, 6}});
}

std::unique_ptr<FlatPicture> levelSetPicture(const std::shared_ptr<const Solution>& solution) {
    const auto& names = solution->problem.variables;
    return std::make_unique<PlanePicture>(solution, Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2)),
                                          std::array{variable(names[0]), variable(names[1])});
}

} // namespace zigzag
