#include "app/scene/space/space_guides.h"

#include "app/scene/base/symbols.h"
#include "app/scene/space/level_sheet.h"
#include "app/scene/space/space_paths.h"
#include "app/scene/space/translucent_surfaces.h"
#include "core/geometry/space/polytope.h"
#include "core/methods/engine/method.h"
#include "core/run/solution.h"

namespace zigzag {
namespace {

using namespace formula;

std::vector<Curve> lineWithin(const Box3& box, const Point3& point, const Point3& direction) {
    const Point3 unit = direction.stableNormalized();
    const Point3 foot = point + unit * unit.dot(box.centre() - point);
    return clipCurve({foot - unit * box.size().sum(), foot + unit * box.size().sum()}, box);
}

Formula spanName(const Notation& notation, int dimension) {
    std::vector<Formula> directions(dimension);
    for (int k = 0; k < dimension; ++k) {
        directions[k] = notation.direction(k);
    }
    return row({notation.iterate(0), op("+"), upright("span"), fenced(list(std::move(directions)))});
}

} // namespace

void addPrincipalAxes(Scene& scene, const SpaceContext& context) {
    const auto& diagnosis = context.state.solution->diagnosis;
    if (!diagnosis || !diagnosis->centre || diagnosis->definiteness == Definiteness::Zero) {
        return;
    }
    const Theme& theme = context.state.theme;
    const bool named = context.state.overlays.testFlag(Overlay::PrincipalAxes);
    for (Index axis = 0; axis < 3; ++axis) {
        const Point3 along = diagnosis->eigenvectors.col(axis);
        const std::vector<Curve> line = lineWithin(context.box, toDoubles(*diagnosis->centre), along);
        addLines(scene, Role::Guide, line, {named ? theme.mutedInk : theme.levelLine, 1.2, Qt::DashLine});
        if (named && !line.empty()) {
            const Formula text = stated(sub(context.state.notation.eigenvalue(), numeral(axis + 1)),
                                        diagnosis->eigenvalues[axis], context.state.numbers);
            scene.labels.push_back(
                {Role::Guide, text, theme.ink, 19, BesidePoint{line.back().back(), along, 4}, true});
        }
    }
}

void addTangentPlane(Scene& scene, const SpaceContext& context, const Objective& minimised) {
    const Run& run = context.state.solution->runs[context.state.focusedRun];
    const Point3 point = context.tracks.at(context.state.focusedRun, context.state.position);
    const Point3 normal = minimised.gradient(Eigen::VectorXd(point)).stableNormalized();
    const bool ended =
        context.state.step() >= run.stepCount() && run.outcome.reason == StopReason::ZeroResidual;
    if (!(normal.norm() > 0.5) || !context.box.contains(point) || (ended && run.outcome.active.empty())) {
        return;
    }
    const QColor ink = context.state.theme.ink;
    const Point3 u = perpendicularTo(normal) * (0.1 * context.box.size().maxCoeff());
    const Point3 v = cross(normal, u);
    const Curve patch{point + u + v, point - u + v, point - u - v, point + u - v, point + u + v};
    scene.shapes.push_back({Role::Guide, Area{{patch}, withOpacity(ink, 0.08)}});
    addLines(scene, Role::Guide, {patch}, {withOpacity(ink, 0.6), 1.1});
    addDownhill(scene, context, point, -normal);
}

std::optional<std::size_t> subspaceRun(const PictureState& state) {
    if (!state.overlays.testFlag(Overlay::Subspace) || !state.solution->diagnosis) {
        return std::nullopt;
    }
    const auto& runs = state.solution->runs;
    for (std::size_t turn = 0; turn < runs.size(); ++turn) {
        const std::size_t run = (state.focusedRun + turn) % runs.size();
        if (runs[run].method().hasConjugateDirections) {
            return run;
        }
    }
    return std::nullopt;
}

void addSubspace(Scene& scene, const SpaceContext& context, std::size_t run, const Objective& minimised) {
    if (context.stepOf(run) == 0) {
        return;
    }
    const Curve& track = context.tracks.of(run);
    const QColor colour = context.colourOf(run);
    const Point3 first = track[1] - track[0];
    const std::vector<Curve> line = lineWithin(context.box, track[0], first);
    addLines(scene, Role::Subspace, line, {colour, 1.3, Qt::DashLine});
    const Point3 normal = context.stepOf(run) == 1
                              ? Point3::Zero()
                              : cross(first.stableNormalized(), (track[2] - track[1]).stableNormalized());
    if (!(normal.norm() > 1e-9)) {
        // The line leaves the start's level surface as far beyond x₁ as x₀ is before it.
        const Point3 exit = track[1] + first;
        addLines(scene, Role::Subspace, {{track[1], exit}}, {withOpacity(colour, 0.5), 3});
        scene.shapes.push_back(
            {Role::Subspace, Marker{exit, MarkerShape::Circle, 4, context.state.theme.paper, {colour, 1.6}}});
        scene.labels.push_back({Role::Subspace, spanName(context.state.notation, 1), colour, 19,
                                AlongCurves{line, Point3::UnitZ()}, true});
        return;
    }
    const Plane plane = planeAcross(normal.normalized(), track[2]);
    Curve outline =
        boundaryWithin(HalfSpace{normal.normalized(), normal.normalized().dot(track[2])}, context.box);
    if (outline.empty()) {
        return;
    }
    outline.push_back(outline.front());
    scene.shapes.push_back({Role::Subspace, Area{{outline}, withOpacity(colour, 0.1)}});
    addLines(scene, Role::Subspace, {outline}, {withOpacity(colour, 0.6), 1.2});
    const std::vector<WallShape> noWalls;
    const LevelSheet sheet(minimised, 1, noWalls, plane, LevelSheet::boxOn(plane, context.box.scaled(2)));
    Scene ellipses;
    for (const int k : {0, 1}) {
        addLines(ellipses, Role::Subspace, sheet.levelThrough(track[k]), {colour, 1.7});
    }
    addMapped(scene, ellipses, SurfaceMapping::onto(plane), context.box.scaled(2));
    scene.labels.push_back({Role::Subspace, spanName(context.state.notation, 2), colour, 19,
                            AlongCurves{edgesOf(outline), Point3::UnitZ()}, true});
}

} // namespace zigzag
