#include "app/scene/paths/wall_scene.h"

#include "core/formula/problem_formulas.h"
#include "core/methods/engine/method.h"
#include "core/region/walls.h"
#include "core/run/solution.h"
#include "core/working/kkt_lines.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

/// With more walls than this in sight, those that miss the region are neither drawn nor named.
constexpr std::size_t crowd = 24;

/// The stretched view has made rows of the sign conditions, so they are known by their variables.
bool isNamedBy(const WallShape& wall, ConstraintId id) {
    return (id.kind == ConstraintId::Kind::Row ? wall.constraint : wall.variable) == id.index;
}

/// A wall lights up as the step sets out towards it, or as soon as the ratio test has chosen it.
int stepToLight(const PictureState& state) {
    if (state.phase == Phase::Direction) {
        return -1;
    }
    return state.phase == Phase::StepLength ? state.step() : static_cast<int>(std::ceil(state.position)) - 1;
}

bool isInTheWay(const PictureState& state, const WallShape& wall) {
    const auto& runs = state.solution->runs;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const auto& conflict = runs[index].outcome.conflict;
        if (std::any_of(conflict.begin(), conflict.end(),
                        [&](ConstraintId id) { return isNamedBy(wall, id); })) {
            return hasEmptyRegion(*state.solution);
        }
        if ((runs.size() > 2 || state.focusedOnly) && index != state.focusedRun) {
            continue;
        }
        const int step = stepToLight(state);
        const auto blocking =
            step >= 0 && step < runs[index].stepCount() ? runs[index].steps[step].blocking() : std::nullopt;
        if (blocking && blocking == wall.variable) {
            return true;
        }
    }
    return false;
}

/// Short strokes on the forbidden side, which show the way a wall faces when there is no region to show it.
void addHatching(Scene& scene, const Polyline& line, const Projection& projection, const QColor& colour) {
    constexpr double spacing = 16;
    const Point2 unit = projection.unit * projection.toScreen.diagonal().head<2>().cwiseAbs().cwiseInverse();
    double next = spacing / 2;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point2 piece = (line[i] - line[i - 1]).cwiseQuotient(unit);
        const Point2 along = piece.normalized();
        const Point2 stroke = 9 * (Point2(along.y(), -along.x()) + 0.6 * along).cwiseProduct(unit);
        while (next < piece.norm()) {
            const Point2 foot = line[i - 1] + next * along.cwiseProduct(unit);
            scene.shapes.push_back(
                {Role::Guide, Line{{lifted(foot), lifted(Point2(foot + stroke))}, {colour, 1.3}}});
            next += spacing;
        }
        next -= piece.norm();
    }
}

void addStrokes(Scene& scene, Role role, const std::vector<Polyline>& lines, const Stroke& stroke) {
    for (const Polyline& line : lines) {
        scene.shapes.push_back({role, Line{lifted(line), stroke}});
    }
}

bool isHatched(const Solution& solution, const RegionOutline& region) {
    return hasEmptyRegion(solution) && region.bounds().isEmpty();
}

/// Whether the wall borders the region along more than a point.
bool hasEdge(const WallCurves& curves) {
    return !curves.edges.empty() &&
           (curves.edges.front().size() > 2 ||
            (curves.edges.front().back() - curves.edges.front().front()).hypotNorm() >
                0.01 * (curves.lines.front().back() - curves.lines.front().front()).hypotNorm());
}

/// Outside the region or, where there is none, clear of the hatching.
AlongCurves placeOfName(const WallCurves& curves, const WallShape& wall, bool hatched, bool isDrawnWhole) {
    AlongCurves place{lifted(curves.edges)};
    for (std::size_t i = 0; i < curves.lines.size() && isDrawnWhole; ++i) {
        place.curves.push_back(lifted(curves.lines[i]));
    }
    const Point2 along = (curves.lines.front().back() - curves.lines.front().front()).stableNormalized();
    place.away = wall.curved ? Point3::Zero() : Point3(Point3(along.y(), -along.x(), 0) * (hatched ? -1 : 1));
    if (wall.curved && !wall.isEquality()) {
        place.hand = hatched ? AlongCurves::Hand::Left : AlongCurves::Hand::Right;
    }
    return place;
}

} // namespace

Formula wallName(const PictureState& state, const WallShape& wall) {
    const Solution& solution = *state.solution;
    if (wall.isEquality()) { // A stretched curve has no formula worth reading.
        const Problem& problem = (wall.curved ? solution.unstretched() : solution).problem;
        return constraint(problem.constraints[*wall.constraint], problem.variables, 4);
    }
    const Run& focused = solution.runs[state.focusedRun];
    const bool isNumbered =
        focused.method().heedsConstraints && focused.hasBegun() && !focused.iterates.front().basis;
    const Index place = wall.constraint
                            ? *wall.constraint
                            : placeOf({ConstraintId::Kind::Sign, *wall.variable}, solution.problem);
    return row({isNumbered ? constraintSymbol(place) : variable(solution.standardForm->names[*wall.variable]),
                op("="), upright("0")});
}

bool hasEmptyRegion(const Solution& solution) {
    const auto endsAs = [&](Status status) {
        return std::any_of(solution.runs.begin(), solution.runs.end(), [&](const Run& run) {
            return run.method().heedsConstraints && run.outcome.status() == status;
        });
    };
    return endsAs(Status::Infeasible) && !endsAs(Status::Converged);
}

WallLights::WallLights(const SceneContext& context)
    : state_(context.state), ofFigures_(figureWalls(context)) {}

std::optional<WallLights::Light> WallLights::on(const WallShape& wall) const {
    const auto litIf = [this](bool isLit) {
        return isLit ? std::optional(Light{{state_.theme.blockingWall, 4.5}}) : std::nullopt;
    };
    if (const auto& pointedAt = state_.pointedAt; pointedAt && pointedAt->kind == SymbolTag::Kind::Variable) {
        return litIf(wall.variable == pointedAt->index);
    }
    if (const auto& guess = state_.guess;
        guess && guess->leaving && state_.hidesNextStep() && state_.position == guess->fromStep) {
        return litIf(wall.variable && wall.variable == guess->leaving->variable);
    }
    const auto found = std::find_if(ofFigures_.begin(), ofFigures_.end(),
                                    [&](const FigureWall& each) { return isNamedBy(wall, each.wall); });
    return found != ofFigures_.end() ? Light{found->stroke, false} : litIf(isInTheWay(state_, wall));
}

void addRegion(Scene& scene, const PictureState& state, const Projection& projection,
               const std::vector<WallShape>& walls, const RegionOutline& region) {
    const Theme& theme = state.theme;
    QColor tint = theme.region;
    tint.setAlphaF(state.startMap ? 0 : 0.15F); // A map keeps the colours of its legend.
    scene.shapes.push_back({Role::Region, Area{lifted(region.polygons), tint}});
    const QColor band = blend(theme.region, theme.paper, 0.62);
    const bool hatched = isHatched(*state.solution, region);
    for (const WallCurves& curves : region.walls) {
        const bool equality = walls[curves.wall].isEquality();
        if (region.walls.size() <= crowd) {
            addStrokes(scene, Role::Wall, curves.lines, {blend(theme.wall, theme.paper, 0.3), 1.5});
            for (std::size_t i = 0; i < curves.lines.size() && hatched && !equality; ++i) {
                addHatching(scene, curves.lines[i], projection, theme.wall);
            }
        }
        const bool isBold = equality && walls[curves.wall].curved;
        addStrokes(scene, equality ? Role::Region : Role::Wall, curves.edges,
                   equality ? Stroke{band, 11} : Stroke{theme.wall, 2.4});
        if (isBold) { // Else it would be lost among the level curves, where the band does not run.
            addStrokes(scene, Role::Wall, curves.lines, {theme.wall, 2});
        }
    }
    for (const Point2& speck : region.specks) {
        scene.shapes.push_back(
            {Role::Region, Marker{lifted(speck), MarkerShape::Circle, 8, band, {theme.region, 2}}});
    }
}

Scene litWalls(const SceneContext& context, const std::vector<WallShape>& walls,
               const RegionOutline& region) {
    Scene scene;
    if (region.walls.empty()) {
        return scene;
    }
    const WallLights lights(context);
    const bool hatched = isHatched(*context.state.solution, region);
    for (const WallCurves& curves : region.walls) {
        const WallShape& wall = walls[curves.wall];
        const auto light = lights.on(wall);
        if (light) {
            addStrokes(scene, Role::BlockingWall,
                       light->isWhole || !hasEdge(curves) ? curves.lines : curves.edges, light->stroke);
        } else if (scene.labels.size() >= crowd || (curves.edges.empty() && region.walls.size() > crowd)) {
            continue;
        }
        scene.labels.insert(light ? scene.labels.begin() : scene.labels.end(),
                            {Role::Wall, wallName(context.state, wall),
                             light ? light->stroke.colour : context.state.theme.wall, 22,
                             placeOfName(curves, wall, hatched, light || region.walls.size() <= crowd),
                             true});
    }
    return scene;
}

} // namespace zigzag
