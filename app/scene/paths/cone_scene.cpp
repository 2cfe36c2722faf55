#include "app/scene/paths/cone_scene.h"

#include "app/scene/base/symbols.h"
#include "core/region/walls.h"
#include "core/run/solution.h"
#include "core/working/kkt_lines.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

constexpr std::size_t mostNormals = 6;
constexpr double normalLength = 62;

} // namespace

void addCone(Scene& scene, const SceneContext& context) {
    const PictureState& state = context.state;
    const std::size_t index = state.focusedRun;
    const Run& run = state.solution->runs[index];
    const auto& active = run.outcome.active;
    const Iterate& end = run.iterates.back();
    if (state.step() < run.stepCount() || state.phase == Phase::Move || active.empty() ||
        active.size() > mostNormals || !context.marksRightAngles || context.skewed) {
        return;
    }
    const Theme& theme = state.theme;
    const Point3& apex = context.tracks.of(index).back();
    // One scale for all, so that an arrow that points out of the picture looks short.
    const double pixel = 1 / context.projection.toScreen.row(0).hypotNorm();
    const auto tipAlong = [&](const Vector& direction, double units) {
        const double length = units * context.projection.unit * pixel;
        return context.tracks.place(
            Eigen::VectorXd(toDoubles(end.x) + length * toDoubles(direction).stableNormalized()));
    };
    const Vector downhill = end.downhill();
    if (!isZero(downhill) && context.unitsBetween(apex, tipAlong(downhill, 100)) < 25) {
        return; // Seen end on, as in a slice along the wall.
    }
    const bool isKktPoint = run.outcome.isKktPoint();
    // An equality pushes either way.
    const auto tipOfNormal = [&](const ActiveConstraint& wall) {
        const bool isEquality = !variableOn(wall.constraint, *state.solution->standardForm);
        return tipAlong(wall.normal * (isEquality && wall.multiplier.sign() < 0 ? -1 : 1), normalLength);
    };
    QColor tint = theme.blockingWall;
    tint.setAlphaF(0.22F);
    for (std::size_t i = 0; i < active.size(); ++i) {
        const Point3 tip = tipOfNormal(active[i]);
        for (std::size_t j = 0; j < i && isKktPoint; ++j) {
            const Point3 other = tipOfNormal(active[j]);
            Curve fan{apex};
            for (int part = 0; part <= 16; ++part) {
                const Point3 between = (tip - apex) * (16 - part) + (other - apex) * part;
                fan.emplace_back(apex + between.stableNormalized() * (tip - apex).hypotNorm());
            }
            scene.shapes.push_back({Role::Cone, Area{{fan}, tint}, index});
        }
        scene.shapes.push_back({Role::Residual,
                                Arrow{apex, tip, {isKktPoint ? theme.blockingWall : theme.levelLine, 3.2}},
                                index});
    }
    const bool pulls =
        std::any_of(active.begin(), active.end(), [](const auto& each) { return !each.multiplier.isZero(); });
    if (isKktPoint ? pulls : !isZero(downhill)) {
        const Point3 tip = tipAlong(downhill, 1.5 * normalLength);
        scene.shapes.push_back({Role::Residual, Arrow{apex, tip, {theme.ink, 2}}, index});
        scene.labels.push_back({Role::Cone, downhillSymbol(state.solution->problem, state.notation),
                                theme.ink, 21, BesidePoint{tip, tip - apex, 5}, true});
    }
}

} // namespace zigzag
