#include "core/methods/common/observed_order.h"

#include "core/math/scaled_number.h"
#include "core/methods/engine/method.h"

#include <cmath>
#include <numeric>
#include <span>

namespace zigzag {
namespace {

bool headsForTarget(const Solution& solution, const Run& run) {
    if (!solution.target || ignoresConstraints(solution, run)) {
        return false;
    }
    const Vector& target = solution.target->x;
    return (solution.diagnosis && !solution.diagnosis->singular && !solution.problem.isConstrained()) ||
           norm(run.iterates.back().x - target) <= 1e-2 * norm(run.iterates.front().x - target);
}

/// A measure of the error at x_k, as its logarithm.
struct LogError {
    int k = 0;
    double value = 0;
};

/// Evenly spaced ones, which are all of them in a short run. They end where rounding takes over.
std::vector<LogError> logErrors(const Solution& solution, const Run& run, int last) {
    constexpr int closeLook = 8;
    const bool hasTarget = measureOfOrder(solution, run) == Measure::Error;
    const auto errorAt = [&](int k) {
        return hasTarget ? norm(run.iterates[k].x - solution.target->x) : run.iterates[k].residualNorm;
    };
    const double noise = 4 * roundingNoise * (hasTarget ? norm(solution.target->x) : errorAt(0));
    // An even stride, since a zigzag repeats itself every second step.
    const int stride = std::max(1, last / 128 * 2);
    std::vector<LogError> errors;
    for (int k = 0; k <= last; k += k + stride + closeLook < last ? stride : 1) {
        if (!(errorAt(k) > noise) || !std::isfinite(errorAt(k))) {
            break;
        }
        errors.push_back({k, std::log(errorAt(k))});
    }
    return errors;
}

/// The fall of the logarithm in one step, by least squares.
double meanFall(std::span<const LogError> errors) {
    const double middle = std::accumulate(errors.begin(), errors.end(), 0.0,
                                          [](double sum, const LogError& error) { return sum + error.k; }) /
                          static_cast<double>(errors.size());
    double above = 0;
    double below = 0;
    for (const auto& [k, value] : errors) {
        above += (k - middle) * (value - errors.front().value);
        below += (k - middle) * (k - middle);
    }
    return -above / below;
}

/// With order p, each step's fall is p times that of the step before. Nothing unless the falls do grow.
std::optional<ObservedOrder> superlinearOrder(std::span<const LogError> errors) {
    // A method that learns its Hessian goes in fits and starts, so pairs of steps stand in for single ones.
    for (const std::size_t width : {1, 2, 3}) {
        if (errors.size() < 2 * width + 1) {
            break;
        }
        const auto fall = [&](std::size_t back) {
            const std::size_t end = errors.size() - 1 - back * width;
            return (errors[end - width].value - errors[end].value) / static_cast<double>(width);
        };
        const bool grewBefore = errors.size() < 3 * width + 1 || fall(1) > 1.15 * fall(2);
        if (fall(1) > 0 && fall(0) > 2 && fall(0) > 1.35 * fall(1) && grewBefore &&
            fall(0) > 1.2 * meanFall(errors)) {
            const double order = std::pow(fall(0) / fall(1), 1.0 / static_cast<double>(width));
            return ObservedOrder{ObservedOrder::Kind::Superlinear, order, std::exp(-fall(0))};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Vector> limitOf(const Solution& solution, const Run& run) {
    if (run.outcome.status() != Status::Converged) {
        return std::nullopt;
    }
    return headsForTarget(solution, run) ? solution.target->x : run.iterates.back().x;
}

Measure measureOfOrder(const Solution& solution, const Run& run) {
    return headsForTarget(solution, run) && !run.iterates.front().extent ? Measure::Error : Measure::Residual;
}

std::optional<ObservedOrder> observedOrder(const Solution& solution, const Run& run, int k) {
    using enum ObservedOrder::Kind;
    const std::vector<LogError> all = logErrors(solution, run, k);
    const Iterate& end = run.iterates[k];
    const bool landsAtOnce = k > 0 && end.residualNorm <= 1e-7 * run.iterates[k - 1].residualNorm;
    if (solution.diagnosis && k == run.stepCount() && run.outcome.reason == StopReason::ZeroResidual &&
        landsAtOnce) {
        return ObservedOrder{Finite};
    }
    if (all.size() < 3) {
        return std::nullopt;
    }
    const std::span errors(all);
    if (const auto quick = superlinearOrder(errors)) {
        return quick;
    }
    const std::size_t half = std::max<std::size_t>(3, errors.size() / 2 | 1);
    const double late = meanFall(errors.last(half));
    const double rate = std::exp(-late);
    if (late < 0) {
        return ObservedOrder{Growing, 1, rate};
    }
    // With e_k ≈ k⁻ᵖ, the fall in a step is p/k, and so halves from one doubling of k to the next.
    const bool slows = errors.size() > 20 && rate > 0.9 &&
                       late < 0.6 * meanFall(errors.subspan(errors.size() / 4, errors.size() / 4));
    return ObservedOrder{slows ? Sublinear : Linear, 1, rate};
}

} // namespace zigzag
