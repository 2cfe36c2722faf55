#include "app/scene/flat/convergence_curves.h"

#include "core/geometry/plane/round_numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace zigzag {
namespace {

constexpr int firstHorizon = 25;
constexpr int horizonGrowth = 4;
constexpr double infinity = std::numeric_limits<double>::infinity();

} // namespace

int ConvergenceCurves::horizonFor(const Solution& solution, int step) {
    const auto isUnderWay = [](const Run& run) { return run.outcome.reason == StopReason::UnderWay; };
    if (std::any_of(solution.runs.begin(), solution.runs.end(), isUnderWay)) {
        return static_cast<int>(roundStep(std::max(firstHorizon, solution.stepCount())));
    }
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
        samples_[run] = thinnedOut(run);
        for (const PlottedStep& point : samples_[run]) {
            hasZero = hasZero || point.height == -infinity;
            if (std::isfinite(point.height)) {
                lowest = std::min(lowest, point.height);
                highest = std::max(highest, point.height);
            }
        }
    }
    findBounds();
    for (const BoundLine& bound : bounds_) {
        highest = std::max(highest, bound.height);
    }
    if (lowest <= highest) {
        top_ = std::ceil(highest);
        bottom_ = std::min(std::floor(lowest), top_ - 1);
    }
    if (hasZero) {
        zeroHeight_ = bottom_ - ((top_ - bottom_) / 4);
    }
}

// Each stretch of steps keeps its lowest and its highest point, so that no spike is lost.
std::vector<PlottedStep> ConvergenceCurves::thinnedOut(int run) const {
    const int last = std::min(horizon_, solution_->runs[run].stepCount());
    const int mostStretches = solution_->problem.source ? 200 : 50;
    const int length = (last / mostStretches) + 1;
    std::vector<PlottedStep> points{{0, logarithmAt(run, 0)}};
    for (int first = 1; first <= last; first += length) {
        PlottedStep low{first, logarithmAt(run, first)};
        PlottedStep high = low;
        for (int k = first + 1; k < first + length && k <= last; ++k) {
            const PlottedStep point{k, logarithmAt(run, k)};
            low = point.height < low.height ? point : low;
            high = point.height >= high.height ? point : high;
        }
        points.push_back(low.k < high.k ? low : high);
        if (low.k != high.k) {
            points.push_back(low.k < high.k ? high : low);
        }
    }
    return points;
}

void ConvergenceCurves::findBounds() {
    const std::vector<Run>& runs = solution_->runs;
    for (int run = 0; run < std::ssize(runs); ++run) {
        const auto isOfMethod = [&](const BoundLine& line) {
            return runs[line.run].choice.method == runs[run].choice.method;
        };
        if (std::any_of(bounds_.begin(), bounds_.end(), isOfMethod)) {
            continue;
        }
        if (const auto bound = rateBound(*solution_, runs[run], measure_)) {
            const BoundLine line{run, std::log10(bound->initial), std::log10(bound->rate)};
            if (std::isfinite(line.height) && std::isfinite(line.slope)) {
                bounds_.push_back(line);
            }
        }
    }
}

double ConvergenceCurves::logarithmAt(int run, int k) const {
    const Run& whole = solution_->runs[run];
    const double value = measureAt(*solution_, whole.iterates[k], measure_);
    return std::isfinite(value) && whole.hasBegun() ? std::log10(value) : std::nan("");
}

std::vector<PlottedStep> ConvergenceCurves::upTo(int run, int step) const {
    const int last = std::min(step, solution_->runs[run].stepCount());
    const auto& samples = samples_[run];
    const auto isBefore = [last](const PlottedStep& point) { return point.k < last; };
    std::vector<PlottedStep> points(samples.begin(),
                                    std::partition_point(samples.begin(), samples.end(), isBefore));
    points.push_back({last, logarithmAt(run, last)});
    for (PlottedStep& point : points) {
        point.height = point.height == -infinity ? zeroHeight_.value_or(bottom_)
                                                 : std::clamp(point.height, bottom_, top_);
    }
    return points;
}

} // namespace zigzag
