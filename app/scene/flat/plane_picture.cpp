#include "app/scene/flat/plane_picture.h"

#include "app/scene/base/symbols.h"
#include "app/scene/flat/probe_scene.h"
#include "app/scene/flat/start_map_scene.h"
#include "app/scene/paths/field_scene.h"
#include "app/scene/paths/path_scene.h"
#include "app/scene/paths/wall_scene.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/run/solution.h"
#include "core/studies/drawn_equations.h"
#include "core/studies/probe.h"
#include "core/working/kkt_lines.h"

namespace zigzag {
namespace {

using namespace formula;

Line lineThrough(const SceneContext& context, const Point3& point, const Point3& direction, double units,
                 Stroke stroke) {
    const Point3 half = context.ofLength(direction, units / 2);
    return {{point - half, point + half}, stroke};
}

Curve pointsAlong(const Polyline& line, double spacing) {
    Curve points{lifted(line.front())};
    for (const Point2& corner : line) {
        while ((corner - points.back().head<2>()).hypotNorm() > spacing && points.size() < 100) {
            points.emplace_back(points.back() +
                                (lifted(corner) - points.back()).stableNormalized() * spacing);
        }
    }
    points.push_back(lifted(line.back()));
    return points;
}

/// x₀ + span(d₀), on which x₁ is the minimiser. The next subspace is the whole plane.
void addFirstLine(Scene& scene, const SceneContext& context) {
    const std::size_t run = context.state.focusedRun;
    if (context.stepOf(run) == 0) {
        return;
    }
    const Curve& track = context.tracks.of(run);
    const Notation& notation = context.state.notation;
    const Line line =
        lineThrough(context, track[1], track[1] - track[0], 1e5, {context.colourOf(run), 1.6, Qt::DashLine});
    const Formula name = row({notation.iterate(0), op("+"), upright("span"), fenced(notation.direction(0))});
    scene.shapes.push_back({Role::Subspace, line, run});
    scene.labels.push_back(
        {Role::Subspace, name, context.colourOf(run), 19, AlongCurves{{line.points}, Point3::UnitY()}});
}

} // namespace

PlanePicture::PlanePicture(std::shared_ptr<const Solution> solution, Plane plane,
                           std::array<Formula, 2> axisNames, PictureRole role)
    : solution_(std::move(solution)), plane_(std::move(plane)), axisNames_(std::move(axisNames)), role_(role),
      minimised_(solution_->problem.minimised()),
      tracks_(*solution_,
              [plane = plane_](const Eigen::VectorXd& x) { return lifted(plane.coordinatesOf(x)); }) {
    if (solution_->standardForm) {
        walls_ = wallShapes(solution_->problem, *solution_->standardForm);
    }
}

void PlanePicture::frameRegion(Box2& box, double span, const Box2& near) const {
    const bool isCurved = anyIsCurved(walls_);
    const Box2 far = box.grown(widestRegion * span);
    const std::optional<Box2> whole = boundsWithin(walls_, plane_, far);
    if (whole) {
        box.extend(whole->low);
        box.extend(whole->high);
    }
    // An arc or a point is understood only with the walls that make it.
    const bool isThin = std::any_of(walls_.begin(), walls_.end(), std::mem_fn(&WallShape::isEquality)) ||
                        (whole && whole->size().maxCoeff() < 0.1 * span);
    if (!whole || (isCurved && isThin)) {
        // Curves are found only at about the scale of the box in which they are sought.
        const Box2 sought = isCurved ? near.scaled(3) : far;
        const Box2 wanted = isCurved ? near.scaled(2) : near;
        for (const Point2& corner : cornersNear(walls_, plane_, sought)) {
            if (wanted.contains(corner)) {
                box.extend(corner);
            }
        }
        if (isCurved && !whole) { // Room to see which way a wall bends.
            box = box.grown(0.3 * span);
        }
    }
    const double arrow = 0.2 * (isCurved ? box.size().maxCoeff() : span);
    for (const Run& run : solution_->runs) { // Room for −∇f at a constrained optimum.
        const Iterate& end = run.iterates.back();
        if (role_ == PictureRole::Main && !run.outcome.active.empty()) {
            const Point2 downhill = plane_.axes.transpose().lazyProduct(toDoubles(end.downhill()));
            if (const Point2 at = tracks_.place(end.x).head<2>(); near.contains(at)) {
                box.extend(at + arrow * downhill.stableNormalized());
            }
        }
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
    const Box2 near = box.grown(span * (isPoint ? 8 : 2.2));
    const auto takeIn = [&](const Point2& point) {
        if (near.contains(point)) {
            box.extend(point);
        }
    };
    for (std::size_t run = 0; run < solution_->runs.size();
         ++run) { // Room for the ray of a run that ends in one.
        const Point2 end = tracks_.of(run).back().head<2>();
        if (const auto& ray = solution_->runs[run].outcome.ray; ray && box.contains(end)) {
            takeIn(end + 0.5 * span * plane_.reader.lazyProduct(toDoubles(*ray)).stableNormalized());
        }
    }
    if (!walls_.empty()) {
        frameRegion(box, span, near);
    }
    if (solution_->diagnosis && solution_->diagnosis->centre) {
        const Point2 centre = plane_.coordinatesOf(toDoubles(*solution_->diagnosis->centre));
        if (box.grown(span * 0.6).contains(centre)) {
            takeIn(centre);
        } else if (walls_.empty() && box.grown(6 * span).contains(centre)) {
            box.extend(centre);
        }
    }
    if (solution_->target && walls_.empty()) { // Room for whole level sets about x*.
        const Point2 target = tracks_.place(solution_->target->x).head<2>();
        const Point2 room = (0.3 * box.size()).cwiseMax(Point2(0.1, 0.2) * span);
        takeIn(target + room);
        takeIn(target - room);
    }
    if (const auto& shown = solution_->problem.viewSettings.overlays;
        shown && shown->contains(Overlay::Probe) && canProbe(*solution_)) { // Room for its arrows.
        box = box.grown(0.1 * box.size().maxCoeff());
    }
    // The legend of a crowd fits into no corner, so the paths leave it a strip at the top.
    if (const auto runs = static_cast<double>(solution_->runs.size());
        runs > 3 && role_ == PictureRole::Main) {
        const double share = std::min(0.06 * runs, 0.45);
        box.high.y() = box.low.y() + std::max(box.size().y() / (1 - share), 0.75 * box.size().x());
    }
    // Curves need more room than a path to be recognised.
    const bool needsRoom =
        box.size().maxCoeff() <= 1e-11 * distance || solution_->problem.isNonlinearSystem();
    return needsRoom ? box.grown(span / 2) : box;
}

std::optional<Vector> PlanePicture::pointAt(const Point2& point, double pixel) const {
    Vector x(plane_.origin.size());
    const Eigen::VectorXd clicked = plane_.pointAt(point);
    for (Index i = 0; i < x.size(); ++i) {
        x[i] = tidyNumber(clicked[i], 4 * pixel * plane_.axes.row(i).cwiseAbs().maxCoeff());
    }
    return x;
}

void PlanePicture::reusePartsOf(const FlatPicture& before) {
    if (const auto* plane = dynamic_cast<const PlanePicture*>(&before)) {
        levels_ = plane->levels_;
    }
}

Scene PlanePicture::backdrop(const PictureState& state, const Projection& projection) {
    const Viewport viewport = projection.viewport();
    if (!levels_ || !levels_->serves(solution_->problem, plane_, viewport)) {
        levels_ = std::make_shared<const PlaneLevels>(solution_->problem, plane_, viewport);
    }
    region_ = regionOutline(walls_, plane_, viewport.box);
    Scene scene;
    const SceneContext context{state, tracks_, projection};
    scene.keepClear = landmarksOf(context);
    if (role_ == PictureRole::Main) {
        scene.legend = legendOf(context);
        for (const WallCurves& curves : region_.walls) {
            for (const Polyline& edge : curves.edges) {
                const Curve points = pointsAlong(edge, viewport.box.size().maxCoeff() / 24);
                scene.legend.keepClear.insert(scene.legend.keepClear.end(), points.begin(), points.end());
            }
        }
    }
    if (state.startMap && solution_->problem.size() == 2) {
        addStartMap(scene, *state.startMap, state.theme,
                    state.overlays.testFlag(Overlay::Basins) ? MapColours::ByEnd : MapColours::BySteps);
    }
    addLevels(scene, state);
    if (role_ == PictureRole::Main) {
        if (state.overlays.testFlag(Overlay::Field)) {
            for (const Arrow& arrow :
                 gradientField(state, plane_, viewport.box, 48 * projection.unit * viewport.pixel)) {
                scene.shapes.push_back({Role::Field, arrow});
            }
        }
        Scene equations = equationScene(state, plane_, viewport);
        scene.shapes.insert(scene.shapes.end(), equations.shapes.begin(), equations.shapes.end());
        equationNames_ = std::move(equations.labels);
    }
    probePlace_.reset();
    if (state.overlays.testFlag(Overlay::Probe) && role_ == PictureRole::Main && canProbe(*solution_)) {
        probePlace_ = state.probe ? state.probe : firstProbePlace(*solution_, viewport.box);
    }
    if (state.overlays.testFlag(Overlay::PrincipalAxes)) {
        addPrincipalAxes(scene, context);
    }
    if (!walls_.empty()) {
        addRegion(scene, state, projection, walls_, region_);
    }
    return scene;
}

Scene PlanePicture::foreground(const PictureState& state, const Projection& projection) const {
    const bool skewed = !plane_.reader.isApprox(plane_.axes.transpose());
    const SceneContext context{state, tracks_, projection, true, skewed};
    Scene scene;
    if (!onlySolvesEquations(*solution_)) {
        addCurrentLevels(scene, context);
    }
    std::vector<Label> levelLabels = std::exchange(scene.labels, {});
    Scene walls = litWalls(context, walls_, region_);
    scene.shapes.insert(scene.shapes.end(), walls.shapes.begin(), walls.shapes.end());
    if (state.overlays.testFlag(Overlay::Gradient)) {
        addGradient(scene, context);
    }
    if (state.overlays.testFlag(Overlay::Subspace)) {
        addFirstLine(scene, context);
    }
    addPaths(scene, context);
    // The names of walls and equations are worth more than the older points'.
    const auto older = std::find_if(scene.labels.begin(), scene.labels.end(),
                                    [](const Label& label) { return label.role == Role::Iterate; });
    std::vector<Label> names = std::move(walls.labels);
    names.insert(names.end(), equationNames_.begin(), equationNames_.end());
    scene.labels.insert(older, names.begin(), names.end());
    scene.labels.insert(scene.labels.end(), levelLabels.begin(), levelLabels.end());
    if (probePlace_) { // Its arrows and their names take the room of the method's own marks.
        std::erase_if(scene.shapes, [](const Shape& shape) { return shape.role == Role::Figure; });
        std::erase_if(scene.labels, [](const Label& label) {
            return label.role == Role::Figure || label.role == Role::Callout;
        });
        addProbe(scene, context, state.probe.value_or(*probePlace_));
    }
    return scene;
}

void PlanePicture::addLevels(Scene& scene, const PictureState& state) const {
    const Theme& theme = state.theme;
    const std::vector<PlaneLevels::Contour>& levels = levels_->contours();
    // The ground stays plain where the feasible region or the map of starts is to tint it.
    const bool mapped = !scene.shapes.empty();
    const bool tinted = walls_.empty() && !mapped;
    const bool recede = onlySolvesEquations(*solution_);
    const Stroke stroke{blend(theme.levelLine, theme.highGround, recede ? 0.6 : 0), 1.1};
    const auto tint = [&](double rank) {
        return tinted ? blend(theme.lowGround, theme.highGround, rank / static_cast<double>(levels.size()))
                      : theme.paper;
    };
    std::vector<Shape> lines;
    for (auto rank = std::ssize(levels) - 1; rank >= 0; --rank) {
        const auto& [level, set] = levels[rank];
        if (tinted) {
            scene.shapes.push_back(
                {Role::Ground,
                 Area{.rings = lifted(set.below),
                      .fill = tint(static_cast<double>(rank)),
                      .covered = rank > 0 ? lifted(levels[rank - 1].set.below) : std::vector<Curve>()}});
        }
        for (const Polyline& curve : set.curves) {
            lines.push_back({Role::Level, Line{lifted(curve), stroke}});
        }
        if (state.overlays.testFlag(Overlay::Values) && !mapped && !recede) {
            scene.labels.push_back(
                {Role::Level,
                 levelValue(levels_->map().base(), level, solution_->problem.minimisedSign(), state.notation),
                 theme.mutedInk, 16, AlongCurves{lifted(set.curves)}});
        }
    }
    if (!recede || !mapped) {
        scene.shapes.insert(scene.shapes.end(), lines.begin(), lines.end());
    }
}

void PlanePicture::addCurrentLevels(Scene& scene, const SceneContext& context) const {
    const std::size_t runCount = solution_->runs.size();
    std::vector<Point3> done;
    for (std::size_t turn = 0; turn < (runCount <= 3 && !context.state.focusedOnly ? runCount : 1); ++turn) {
        const std::size_t run = (context.state.focusedRun + turn) % runCount;
        const Point3 point = context.pointOf(run);
        if (std::any_of(done.begin(), done.end(),
                        [&](const Point3& at) { return context.unitsBetween(at, point) < 0.5; })) {
            continue;
        }
        done.push_back(point);
        const std::vector<Curve> curves =
            lifted(levels_->map().levelSet(levels_->map().heightAt(point.head<2>())).curves);
        for (const Curve& curve : curves) {
            scene.shapes.push_back({Role::CurrentLevel, Line{curve, {context.colourOf(run), 2}}, run});
        }
        const Iterate& iterate = solution_->runs[run].iterates[context.stepOf(run)];
        const bool onPlane =
            (plane_.pointAt(point.head<2>()) - toDoubles(iterate.x)).norm() <= 1e-9 * norm(iterate.x);
        if (context.isAtRest(run) && onPlane && context.state.overlays.testFlag(Overlay::Values)) {
            // What is left of 0 after rounding is nothing beside the gaps between the levels in sight.
            const auto& contours = levels_->contours();
            const bool isRounding = !iterate.f.isExact() && !contours.empty() &&
                                    std::abs(iterate.f.toDouble()) < 1e-14 * contours.front().level.gap;
            const Formula text =
                stated(context.state.notation.objective(), isRounding ? Number(0.0) : iterate.f,
                       {false, context.state.numbers.digits});
            scene.labels.push_back(
                {Role::CurrentLevel, text, context.colourOf(run), 19, AlongCurves{curves, Point3::Zero()}});
        }
    }
}

void PlanePicture::addPrincipalAxes(Scene& scene, const SceneContext& context) const {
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
                boundaryWithin({normal, normal.dot(through)}, context.projection.viewport().box)) {
            const Curve curve{lifted(line->from), lifted(line->to)};
            const QColor colour = context.state.theme.mutedInk;
            scene.shapes.push_back({Role::Guide, Line{curve, {colour, 1.4, Qt::DashLine}}});
            const Formula name = sub(context.state.notation.eigenvalue(), upright(std::to_string(axis + 1)));
            const Formula text = stated(name, diagnosis->eigenvalues[axis], context.state.numbers);
            scene.labels.insert(scene.labels.begin(),
                                {Role::Guide, text, colour, 19, AlongCurves{{curve}, lifted(normal)}});
        }
    }
}

void PlanePicture::addGradient(Scene& scene, const SceneContext& context) const {
    const Point3 point = context.pointOf(context.state.focusedRun);
    const Point2 gradient =
        plane_.axes.transpose().lazyProduct(minimised_.gradient(plane_.pointAt(point.head<2>())));
    const Run& run = solution_->runs[context.state.focusedRun];
    const bool ended =
        context.state.step() >= run.stepCount() && run.outcome.reason == StopReason::ZeroResidual;
    if (gradient.isZero(0) || !gradient.allFinite() || (ended && run.outcome.active.empty())) {
        return;
    }
    const QColor ink = context.state.theme.ink;
    const Point3 downhill = context.ofLength(-lifted(gradient), 70);
    scene.shapes.push_back({Role::Guide, lineThrough(context, point, {-gradient.y(), gradient.x(), 0}, 200,
                                                     {ink, 1.4, Qt::DashLine})});
    scene.shapes.push_back({Role::Guide, Arrow{point, point + downhill, {ink, 2.2}}});
    const Formula text = downhillSymbol(solution_->problem, context.state.notation);
    scene.labels.push_back({Role::Guide, text, ink, 20, BesidePoint{point + downhill, downhill, 6}});
}

std::unique_ptr<FlatPicture> levelSetPicture(const std::shared_ptr<const Solution>& solution) {
    const auto& names = solution->problem.variables;
    return std::make_unique<PlanePicture>(solution, Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2)),
                                          std::array{variable(names[0]), variable(names[1])});
}

} // namespace zigzag
