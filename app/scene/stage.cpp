#include "app/scene/stage.h"

#include "core/methods/solution.h"

#include <algorithm>

namespace zigzag {

int Stage::stepOf(std::size_t run) const {
    return std::min(moment.step(), moment.solution->runs[run].stepCount());
}

bool Stage::isAtRest(std::size_t run) const {
    return moment.position == moment.step() || moment.step() >= moment.solution->runs[run].stepCount();
}

Point3 Stage::pointOf(std::size_t run) const {
    const auto& trial = moment.trial;
    const bool tried =
        trial && run == moment.focusedRun && trial->step < moment.solution->runs[run].stepCount();
    return tried ? pointAlong(run, trial->step, trial->alpha) : tracks.at(run, moment.position);
}

Point3 Stage::pointAlong(std::size_t run, int step, double alpha) const {
    const Run& record = moment.solution->runs[run];
    return tracks.place(Eigen::VectorXd(toDoubles(record.iterates[step].x) +
                                        alpha * toDoubles(record.steps[step].direction)));
}

QColor Stage::colourOf(std::size_t run) const {
    return moment.theme.runStyle(*moment.solution, run).colour;
}

double Stage::unitsBetween(const Point3& a, const Point3& b) const {
    return projection.pixelsAlong(b - a).norm() / projection.unit;
}

Point3 Stage::ofLength(const Point3& direction, double units) const {
    const Point3 tamed = direction.stableNormalized();
    const double pixels = projection.pixelsAlong(tamed).hypotNorm();
    return pixels > 0 ? Point3(tamed * (units * projection.unit / pixels)) : Point3::Zero();
}

Point3 Stage::heading(const Vector& x, const Vector& direction) const {
    const Eigen::VectorXd from = toDoubles(x);
    const double nudge = 1e-6 * std::max(norm(x), tracks.extent().size().head<2>().maxCoeff());
    return tracks.place(
               Eigen::VectorXd(from + toDoubles(direction).stableNormalized() * (nudge > 0 ? nudge : 1e-6))) -
           tracks.place(from);
}

double pathWidth(const Moment& moment, std::size_t run) {
    const std::size_t runCount = moment.solution->runs.size();
    if (runCount == 1 || moment.focusedOnly) {
        return 4.2;
    }
    const double widest = runCount == 2 ? 6 : 7;
    return std::lerp(widest, runCount == 2 ? 2.8 : 2,
                     static_cast<double>(run) / static_cast<double>(runCount - 1));
}

} // namespace zigzag
