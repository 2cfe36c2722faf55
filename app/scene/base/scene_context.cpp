#include "app/scene/base/scene_context.h"

#include "core/run/solution.h"
#include "core/working/line_profile.h"

#include <algorithm>

namespace zigzag {

int SceneContext::stepOf(std::size_t run) const {
    return std::min(state.step(), state.solution->runs[run].stepCount());
}

bool SceneContext::isAtRest(std::size_t run) const {
    return state.position == state.step() || state.step() >= state.solution->runs[run].stepCount();
}

Point3 SceneContext::pointOf(std::size_t run) const {
    const auto& trial = state.trial;
    const bool tried =
        trial && run == state.focusedRun && trial->step < state.solution->runs[run].stepCount();
    return tried ? pointAlong(run, trial->step, trial->alpha) : tracks.at(run, state.position);
}

Eigen::VectorXd SceneContext::pictured(const Eigen::VectorXd& x) const {
    const auto& stretching = state.solution->stretching;
    return stretching
               ? Eigen::VectorXd(stretching->centre + stretching->forward.lazyProduct(x - stretching->centre))
               : x;
}

Point3 SceneContext::pointAlong(std::size_t run, int step, double alpha) const {
    const Run& record = state.solution->runs[run];
    const Solution& original = state.solution->unstretched();
    const StepCurve curve = searchedCurve(original, original.runs[run], step);
    if (const auto point = curve ? curve(alpha) : std::nullopt) {
        return tracks.place(pictured(point->x));
    }
    return tracks.place(Eigen::VectorXd(toDoubles(record.iterates[step].x) +
                                        alpha * toDoubles(record.steps[step].direction)));
}

QColor SceneContext::colourOf(std::size_t run) const {
    return state.theme.runStyle(*state.solution, run).colour;
}

double SceneContext::unitsBetween(const Point3& a, const Point3& b) const {
    return projection.pixelsAlong(b - a).norm() / projection.unit;
}

Point3 SceneContext::ofLength(const Point3& direction, double units) const {
    const Point3 tamed = direction.stableNormalized();
    const double pixels = projection.pixelsAlong(tamed).hypotNorm();
    return pixels > 0 ? Point3(tamed * (units * projection.unit / pixels)) : Point3::Zero();
}

Point3 SceneContext::heading(const Vector& x, const Vector& direction) const {
    const Eigen::VectorXd from = toDoubles(x);
    const double nudge = 1e-6 * std::max(norm(x), tracks.extent().size().head<2>().maxCoeff());
    return tracks.place(
               Eigen::VectorXd(from + toDoubles(direction).stableNormalized() * (nudge > 0 ? nudge : 1e-6))) -
           tracks.place(from);
}

double pathWidth(const PictureState& state, std::size_t run) {
    const std::size_t runCount = state.solution->runs.size();
    if (runCount == 1 || state.focusedOnly) {
        return 4.2;
    }
    const double widest = runCount == 2 ? 6 : 7;
    return std::lerp(widest, runCount == 2 ? 2.8 : 2,
                     static_cast<double>(run) / static_cast<double>(runCount - 1));
}

} // namespace zigzag
