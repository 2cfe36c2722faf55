#include "core/methods/convergence.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

double valueGap(const Solution& solution, const Iterate& iterate) {
    const auto& quadratic = solution.problem.objective.quadratic();
    if (!quadratic || solution.problem.isConstrained()) {
        return std::abs((iterate.f - solution.target->f).toDouble());
    }
    // f − f* = ½eᵀAe, which keeps its digits long after the difference has drowned in rounding.
    const Eigen::VectorXd error = toDoubles(Vector(iterate.x - solution.target->x));
    return std::abs(error.dot(quadratic->aAsDoubles() * error)) / 2;
}

} // namespace

Measure defaultMeasure(const Solution& solution) {
    const auto heedsWalls = [](const Run& run) { return run.choice.method == Method::ReducedGradient; };
    const bool constrained = solution.problem.isConstrained();
    if (!solution.target ||
        (constrained && !std::all_of(solution.runs.begin(), solution.runs.end(), heedsWalls))) {
        return Measure::Residual;
    }
    const auto& diagnosis = solution.diagnosis;
    if (solution.target->isOptimum && solution.knownConvex && (!diagnosis || diagnosis->symmetric)) {
        return Measure::ValueGap;
    }
    return diagnosis && !diagnosis->singular && !constrained ? Measure::Error : Measure::Residual;
}

double measureAt(const Solution& solution, const Iterate& iterate, Measure measure) {
    switch (measure) {
    case Measure::ValueGap:
        return valueGap(solution, iterate);
    case Measure::Error:
        return norm(iterate.x - solution.target->x);
    case Measure::Residual:
        break;
    }
    return iterate.residualNorm;
}

} // namespace zigzag
