#include "app/scene/paths/wall_scene.h"

#include "core/formula/problem_formulas.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

/// With more walls than this in sight, those that miss the region are neither drawn nor named.
constexpr std::size_t crowd = 24;

Curve curveOf(const Segment& segment) {
    return {lifted(segment.from), lifted(segment.to)};
}

ConstraintId idOf(const WallShape& wall) {
    return wall.constraint ? ConstraintId{ConstraintId::Kind::Row, *wall.constraint}
                           : ConstraintId{ConstraintId::Kind::Sign, *wall.variable};
}

/// A wall lights up as the step sets out towards it, or as soon as the ratio test has chosen it.
int stepToLight(const PictureState& state) {
    if (state.phase == Phase::Direction) {
        return -1;
    }
    return state.phase == Phase::StepLength ? state.step() : static_cast<int>(std::ceil(state.position)) - 1;
}

bool hasEmptyRegion(const Solution& solution) {
    return std::any_of(solution.runs.begin(), solution.runs.end(),
                       [](const Run& run) { return run.outcome.status() == Status::Infeasible; });
}

/// Short strokes on the forbidden side, which show the way a wall faces when there is no region to show it.
void addHatching(Scene& scene, const WallTrace& trace, const Projection& projection, const QColor& colour) {
    const double unit = projection.unit * projection.viewport().pixel;
    const Point2 along = trace.line.to - trace.line.from;
    const Point2 stroke = (trace.outward + 0.6 * along.stableNormalized()) * 9 * unit;
    const int count = static_cast<int>((along / unit).norm() / 16);
    for (int i = 0; i < count; ++i) {
        const Point2 foot = trace.line.from + along * (i + 0.5) / count;
        scene.shapes.push_back({Role::Guide, Line{curveOf({foot, foot + stroke}), {colour, 1.3}}});
    }
}

} // namespace

Formula wallName(const Solution& solution, const WallShape& wall) {
    if (wall.isEquality()) {
        return constraint(solution.problem.constraints[*wall.constraint], solution.problem.variables, 4);
    }
    return row({variable(solution.standardForm->names[*wall.variable]), op("="), upright("0")});
}

bool isLit(const SceneContext& context, const WallShape& wall) {
    if (const auto& pointedAt = context.state.pointedAt;
        pointedAt && pointedAt->kind == SymbolTag::Kind::Variable) {
        return wall.variable == pointedAt->index;
    }
    if (const auto& guess = context.state.guess; guess && guess->leaving && context.state.hidesNextStep() &&
                                                 context.state.position == guess->fromStep) {
        return wall.variable && wall.variable == guess->leaving->variable;
    }
    const auto& runs = context.state.solution->runs;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const auto& conflict = runs[index].outcome.conflict;
        if (std::find(conflict.begin(), conflict.end(), idOf(wall)) != conflict.end()) {
            return true;
        }
        if ((runs.size() > 2 || context.state.focusedOnly) && index != context.state.focusedRun) {
            continue;
        }
        const int step = stepToLight(context.state);
        const auto blocking =
            step >= 0 && step < runs[index].stepCount() ? runs[index].steps[step].blocking() : std::nullopt;
        if (blocking && blocking == wall.variable) {
            return true;
        }
    }
    return false;
}

void addRegion(Scene& scene, const PictureState& state, const Projection& projection,
               const std::vector<WallShape>& walls, const RegionSection& region) {
    const Theme& theme = state.theme;
    QColor tint = theme.region;
    tint.setAlphaF(state.startMap ? 0 : 0.15F); // A map keeps the colours of its legend.
    scene.shapes.push_back({Role::Region, Area{{lifted(region.polygon)}, tint}});
    const bool empty = hasEmptyRegion(*state.solution);
    for (const WallTrace& trace : region.traces) {
        const bool equality = walls[trace.wall].isEquality();
        if (region.traces.size() <= crowd) {
            scene.shapes.push_back(
                {Role::Wall, Line{curveOf(trace.line), {blend(theme.wall, theme.paper, 0.3), 1.5}}});
            if (empty && !equality) {
                addHatching(scene, trace, projection, theme.wall);
            }
        }
        if (trace.edge) {
            const Stroke stroke =
                equality ? Stroke{blend(theme.region, theme.paper, 0.62), 11} : Stroke{theme.wall, 2.4};
            scene.shapes.push_back(
                {equality ? Role::Region : Role::Wall, Line{curveOf(*trace.edge), stroke}});
        }
    }
}

void addBlockingWalls(Scene& scene, const SceneContext& context, const std::vector<WallShape>& walls,
                      const RegionSection& region) {
    for (const WallTrace& trace : region.traces) {
        if (isLit(context, walls[trace.wall])) {
            scene.shapes.push_back(
                {Role::BlockingWall, Line{curveOf(trace.line), {context.state.theme.blockingWall, 4.5}}});
        }
    }
}

std::vector<Label> wallLabels(const SceneContext& context, const std::vector<WallShape>& walls,
                              const RegionSection& region) {
    std::vector<Label> labels;
    for (const WallTrace& trace : region.traces) {
        const bool lit = isLit(context, walls[trace.wall]);
        if (!lit && (labels.size() >= crowd || (!trace.edge && region.traces.size() > crowd))) {
            continue;
        }
        // Outside the region or, where there is none, clear of the hatching.
        AlongCurves place{{curveOf(trace.line)},
                          lifted(trace.outward) * (hasEmptyRegion(*context.state.solution) ? -1 : 1)};
        if (trace.edge) {
            place.curves.insert(place.curves.begin(), curveOf(*trace.edge));
        }
        const QColor colour = lit ? context.state.theme.blockingWall : context.state.theme.wall;
        labels.insert(
            lit ? labels.begin() : labels.end(),
            {Role::Wall, wallName(*context.state.solution, walls[trace.wall]), colour, 22, place, true});
    }
    return labels;
}

} // namespace zigzag
