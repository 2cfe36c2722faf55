#include "core/methods/engine/convergence.h"

#include "core/math/spectrum.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// |eᵀAe|, which keeps its digits long after f − f* has drowned in rounding.
double energy(const Solution& solution, const Iterate& iterate) {
    const Vector& target = solution.target->x;
    // Without walls Ae = −r, which saves a product with A at each point of a long run.
    double sum = 0;
    const bool isFree = !iterate.basis && !solution.problem.isConstrained();
    for (Index i = 0; i < target.size() && isFree && iterate.residual.size() == target.size(); ++i) {
        sum += (iterate.x[i] - target[i]).toDouble() * iterate.residual[i].toDouble();
    }
    if (sum == 0) {
        const Eigen::VectorXd error = toDoubles(Vector(iterate.x - target));
        sum = error.dot(solution.problem.objective.quadratic()->aAsDoubles() * error);
    }
    return std::abs(sum);
}

bool aimsAtTarget(const Solution& solution, const Run& run) {
    return solution.target && !ignoresConstraints(solution, run);
}

bool allAimAtTarget(const Solution& solution) {
    return std::all_of(solution.runs.begin(), solution.runs.end(),
                       [&](const Run& run) { return aimsAtTarget(solution, run); });
}

bool targetIsLowest(const Solution& solution) {
    return solution.target->isOptimum && solution.knownConvex &&
           (!solution.diagnosis || solution.diagnosis->symmetric);
}

bool targetIsUnique(const Solution& solution) {
    return solution.diagnosis && !solution.diagnosis->singular &&
           (solution.knownConvex || !solution.problem.isConstrained());
}

bool isSpd(const Solution& solution) {
    return solution.diagnosis && solution.diagnosis->isSpd();
}

} // namespace

std::vector<Measure> measuresFor(const Solution& solution) {
    if (!allAimAtTarget(solution)) {
        return {Measure::Residual};
    }
    std::vector<Measure> measures;
    if (targetIsLowest(solution) || !solution.diagnosis) {
        measures.push_back(Measure::ValueGap);
    }
    measures.push_back(Measure::Residual);
    if (targetIsUnique(solution) || !solution.diagnosis) {
        measures.push_back(Measure::Error);
    }
    if (isSpd(solution)) {
        measures.push_back(Measure::EnergyError);
    }
    return measures;
}

Measure defaultMeasure(const Solution& solution) {
    if (!allAimAtTarget(solution)) {
        return Measure::Residual;
    }
    if (targetIsLowest(solution)) {
        return Measure::ValueGap;
    }
    return targetIsUnique(solution) ? Measure::Error : Measure::Residual;
}

double measureAt(const Solution& solution, const Iterate& iterate, Measure measure) {
    switch (measure) {
    case Measure::ValueGap:
        return solution.diagnosis && !solution.problem.isConstrained()
                   ? energy(solution, iterate) / 2
                   : std::abs((iterate.f - solution.target->f).toDouble());
    case Measure::Error:
        return norm(iterate.x - solution.target->x);
    case Measure::EnergyError:
        return std::sqrt(energy(solution, iterate));
    case Measure::Residual:
        break;
    }
    return iterate.residualNorm;
}

bool risesHarmlessly(const Solution& solution, const Run& run, int k) {
    if (k == 0 || (solution.diagnosis && !solution.diagnosis->symmetric) || run.steps[k - 1].basisChange) {
        return false;
    }
    const Iterate& before = run.iterates[k - 1];
    const Iterate& now = run.iterates[k];
    const bool improves = solution.problem.goal == Goal::Maximize ? now.f > before.f : now.f < before.f;
    return improves && !now.ownResidual && now.residualNorm > 1.001 * before.residualNorm &&
           run.outcome.status() != Status::Diverged;
}

Score scoreOf(const Solution& solution, const Run& run) {
    Score score{run.costUpTo(run.stepCount())};
    if (aimsAtTarget(solution, run) && targetIsUnique(solution)) {
        score.measure = Measure::Error;
    }
    const double remaining = measureAt(solution, run.iterates.back(), score.measure);
    if (std::isfinite(remaining) && run.outcome.status() != Status::Infeasible) {
        score.remaining = remaining;
    }
    return score;
}

std::optional<EigenvalueRange> eigenvalueRange(const Solution& solution, Preconditioner preconditioner) {
    if (!isSpd(solution)) {
        return std::nullopt;
    }
    Vector values = solution.diagnosis->eigenvalues;
    if (preconditioner == Preconditioner::Jacobi) {
        // D⁻¹A has the eigenvalues of the symmetric D^−½ A D^−½.
        const Eigen::MatrixXd& a = solution.problem.objective.quadratic()->aAsDoubles();
        const Eigen::VectorXd scale = a.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse();
        const Eigen::MatrixXd scaled = scale.asDiagonal() * a * scale.asDiagonal();
        values = spectrumOf(inexactMatrix(scaled * scaled(0, 0)), 0).values; // The corner is f's sign.
    }
    const EigenvalueRange range{values[0].toDouble(), values[values.size() - 1].toDouble()};
    const bool isUsable = range.smallest > 0 && std::isfinite(range.conditionNumber() * range.stepLimit());
    return isUsable ? std::optional(range) : std::nullopt;
}

std::optional<RateTheorem> rateTheoremOf(const Run& run) {
    return run.method().rateTheorem ? run.method().rateTheorem(run.choice.settings) : std::nullopt;
}

std::optional<RateBound> rateBound(const Solution& solution, const Run& run, Measure measure) {
    const auto theorem = rateTheoremOf(run);
    if (!theorem || !aimsAtTarget(solution, run)) {
        return std::nullopt;
    }
    const auto ofA = eigenvalueRange(solution, Preconditioner::None);
    const auto felt = eigenvalueRange(solution, preconditionerOf(run.choice.settings));
    if (!ofA || !felt) {
        return std::nullopt;
    }
    const double rate = theorem->rate(felt->conditionNumber());
    const double initial = theorem->factor * measureAt(solution, run.iterates[0], Measure::EnergyError);
    switch (measure) {
    case Measure::ValueGap: // f − f* = ½‖e‖_A²
        return RateBound{initial * initial / 2, rate * rate};
    case Measure::Residual: // ‖r‖ ≤ √λ_max ‖e‖_A
        return RateBound{initial * std::sqrt(ofA->largest), rate};
    case Measure::Error: // ‖e‖ ≤ ‖e‖_A / √λ_min
        return RateBound{initial / std::sqrt(ofA->smallest), rate};
    case Measure::EnergyError:
        break;
    }
    return RateBound{initial, rate};
}

} // namespace zigzag
