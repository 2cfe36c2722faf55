#include "app/views/results/convergence_curves.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace zigzag {
namespace {

constexpr int firstHorizon = 25;
constexpr int horizonGrowth = 4;
constexpr int mostSamples = 100;
constexpr double infinity = std::numeric_limits<double>::infinity();

} // namespace

int ConvergenceCurves::horizonFor(const Solution& solution, int step) {
    int horizon = firstHorizon;
    while (horizon < step) {
        horizon *= horizonGrowth;
    }
    // A stage is not worth having just short of the end.
    return solution.stepCount() < 2 * horizon ? std::max(solution.stepCount(), 1) : horizon;
}

ConvergenceCurves::ConvergenceCurves(const Solution& solution, Measure measure, int horizon)
    : solution_(&solution), measure_(measure), horizon_(horizon), samples_(solution.runs.size()) {
    double lowest = infinity;
    double highest = -infinity;
    bool hasZero = false;
    for (int run = 0; run < std::ssize(samples_); ++run) {
        const int last = std::min(horizon, solution.runs[run].stepCount());
        // An odd stride meets both sides of a zigzag.
        const int stride = last <= mostSamples ? 1 : ((last / mostSamples) + 1) | 1;
        for (int next = 0; next < last + stride; next += stride) {
            const int k = std::min(next, last);
            const double height = logarithmAt(run, k);
            samples_[run].push_back({k, height});
            hasZero = hasZero || height == -infinity;
            if (std::isfinite(height)) {
                lowest = std::min(lowest, height);
                highest = std::max(highest, height);
            }
        }
    }
    if (lowest <= highest) {
        top_ = std::ceil(highest);
        bottom_ = std::min(std::floor(lowest), top_ - 1);
    }
    if (hasZero) {
        zeroHeight_ = bottom_ - ((top_ - bottom_) / 4);
    }
}

double ConvergenceCurves::logarithmAt(int run, int k) const {
    const Run& whole = solution_->runs[run];
    const double value = measureAt(*solution_, whole.iterates[k], measure_);
    return std::isfinite(value) && whole.outcome.status() != Status::Infeasible ? std::log10(value)
                                                                                : std::nan("");
}

std::vector<CurvePoint> ConvergenceCurves::upTo(int run, int step) const {
    const int last = std::min(step, solution_->runs[run].stepCount());
    const auto& samples = samples_[run];
    const auto isBefore = [last](const CurvePoint& point) { return point.k < last; };
    std::vector<CurvePoint> points(samples.begin(),
                                   std::partition_point(samples.begin(), samples.end(), isBefore));
    points.push_back({last, logarithmAt(run, last)});
    for (CurvePoint& point : points) {
        point.height = point.height == -infinity ? zeroHeight_.value_or(bottom_)
                                                 : std::clamp(point.height, bottom_, top_);
    }
    return points;
}

} // namespace zigzag
