#include "core/methods/engine/convergence.h"

#include "core/problem/sparse_system.h"
#include "core/sparse/eigenbasis.h"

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
    if (const auto& system = solution.problem.sparse) {
        return system->solution &&
               std::count(solution.notes.begin(), solution.notes.end(), Note::Singular) == 0;
    }
    return solution.target && !ignoresConstraints(solution, run);
}

bool allAimAtTarget(const Solution& solution) {
    return std::all_of(solution.runs.begin(), solution.runs.end(),
                       [&](const Run& run) { return aimsAtTarget(solution, run); });
}

bool targetIsLowest(const Solution& solution) {
    if (solution.sparseDiagnosis) {
        return solution.knownConvex;
    }
    return solution.target->isOptimum && solution.knownConvex &&
           (!solution.diagnosis || solution.diagnosis->symmetric);
}

bool targetIsUnique(const Solution& solution) {
    if (solution.sparseDiagnosis) {
        return true;
    }
    return solution.diagnosis && !solution.diagnosis->singular &&
           (solution.knownConvex || !solution.problem.isConstrained());
}

bool isSpd(const Solution& solution) {
    if (solution.sparseDiagnosis) {
        return solution.sparseDiagnosis->definiteness == Definiteness::Positive;
    }
    return solution.diagnosis && solution.diagnosis->isSpd();
}

/// Those of M⁻¹A. For a large system they would take too long.
std::optional<SpectrumEnds> preconditionedEnds(const Solution& solution, const Settings& settings) {
    if (solution.problem.sparse) {
        return std::nullopt;
    }
    const Cancelled never = [] { return false; };
    const Eigen::MatrixXd& typed = solution.problem.objective.quadratic()->aAsDoubles();
    const Eigen::MatrixXd a = typed(0, 0) < 0 ? Eigen::MatrixXd(-typed) : typed;
    const auto m = factorsFor(SparseMatrix(a), settings, never);
    auto felt = m ? preconditionedMatrix(a, *m, never) : std::nullopt;
    const auto basis = felt ? Eigenbasis::of(std::move(*felt), alwaysProceed) : std::nullopt;
    return basis ? std::optional(SpectrumEnds{basis->values()[0], basis->values()[a.rows() - 1]})
                 : std::nullopt;
}

} // namespace

std::vector<Measure> measuresFor(const Solution& solution) {
    if (!allAimAtTarget(solution)) {
        return {Measure::Residual};
    }
    std::vector<Measure> measures;
    if (targetIsLowest(solution) || !solution.problem.objective.quadratic()) {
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
    if (solution.problem.source || !allAimAtTarget(solution)) {
        return Measure::Residual;
    }
    if (targetIsLowest(solution)) {
        return Measure::ValueGap;
    }
    return targetIsUnique(solution) ? Measure::Error : Measure::Residual;
}

double measureAt(const Solution& solution, const Iterate& iterate, Measure measure) {
    if (const auto& sizes = iterate.sizes; sizes && measure != Measure::Residual) {
        return measure == Measure::Error         ? *sizes->error
               : measure == Measure::EnergyError ? *sizes->energyError
                                                 : *sizes->energyError * *sizes->energyError / 2;
    }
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
    if (k == 0 || (solution.problem.objective.quadratic() && !solution.hasSymmetricMatrix()) ||
        run.steps[k - 1].basisChange) {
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

std::optional<EigenvalueRange> eigenvalueRange(const Solution& solution, const Settings& settings) {
    const bool isPlain = preconditionerOf(settings) == Preconditioner::None;
    const auto ends = !isSpd(solution) ? std::nullopt
                      : isPlain        ? solution.spectrumEnds()
                                       : preconditionedEnds(solution, settings);
    if (!ends || ends->estimated) {
        return std::nullopt;
    }
    // Under `maximize` the method runs on −A.
    const auto range = ends->largest < 0 ? EigenvalueRange{-ends->largest, -ends->smallest}
                                         : EigenvalueRange{ends->smallest, ends->largest};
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
    const auto ofA = eigenvalueRange(solution);
    const auto felt = eigenvalueRange(solution, run.choice.settings);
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
