#include "core/solving/target.h"

#include "core/math/elimination.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/evaluator.h"
#include "core/methods/engine/run_loop.h"
#include "core/region/walls.h"
#include "core/solving/second_order.h"

#include <algorithm>

namespace zigzag {
namespace {

/// Beyond this many unknowns, the fractions of a KKT system would take long and outgrow a Number anyway.
constexpr Index largestExactSystem = 24;

/// The walls that hold the last iterate of a run with a basis. Their normals are independent.
std::vector<Wall> holdingWalls(const Solution& solution, const Iterate& last) {
    const StandardForm& form = *solution.standardForm;
    const auto holds = [&](Index variable) {
        const Number& value = variable < form.userVariables
                                  ? last.x[variable]
                                  : last.basis->slack[variable - form.userVariables];
        return value.isZero() &&
               std::binary_search(last.basis->nonBasic.begin(), last.basis->nonBasic.end(), variable);
    };
    std::vector<Wall> walls = wallsOf(solution.problem);
    std::erase_if(walls, [&](const Wall& wall) {
        if (const auto variable = variableOn(wall.id, form)) {
            return !holds(*variable);
        }
        return std::count(form.constraintOfRow.begin(), form.constraintOfRow.end(), wall.id.index) == 0;
    });
    return walls;
}

/// The stationary point of a quadratic on the walls that hold `last`, if it is a KKT point of the problem.
std::optional<Vector> solveKktSystem(const Solution& solution, const Iterate& last) {
    const Evaluator evaluator(solution.problem, solution.diagnosis, Evaluator::Reading::Minimisation);
    const std::vector<Wall> walls = holdingWalls(solution, last);
    const Index n = last.x.size();
    const Index size = n + static_cast<Index>(walls.size());
    // Ax + Nμ = b, Nᵀx = bounds
    Matrix system(size, size);
    Vector rightSide(size);
    system.topLeftCorner(n, n) = evaluator.quadratic()->a();
    rightSide.head(n) = evaluator.quadratic()->b();
    for (Index i = n; i < size; ++i) {
        system.col(i).head(n) = walls[i - n].normal;
        system.row(i).head(n) = walls[i - n].normal.transpose();
        rightSide[i] = walls[i - n].bound;
    }
    const auto unknowns = size <= largestExactSystem
                              ? solveLinear(system, rightSide)
                              : solveLinear(inexactMatrix(toDoubles(system)), inexact(rightSide));
    if (!unknowns || !isFinite(*unknowns)) {
        return std::nullopt;
    }
    for (Index i = n; i < size; ++i) {
        if (!walls[i - n].isEquality && (*unknowns)[i].sign() < 0) {
            return std::nullopt;
        }
    }
    const Vector x = unknowns->head(n);
    return isInside(wallsOf(solution.problem), x) ? std::optional(x) : std::nullopt;
}

/// Among the runs that work on the problem as it was posed: a converged one if possible, with the lowest f.
const Run* bestRun(const Solution& solution) {
    const auto rank = [&](const Run& run) {
        const double f = run.iterates.back().f.toDouble();
        return std::pair(run.outcome.status() != Status::Converged, solution.problem.minimisedSign() * f);
    };
    const Run* best = nullptr;
    for (const Run& run : solution.runs) {
        if (!ignoresConstraints(solution, run) && run.outcome.status() != Status::Diverged &&
            (best == nullptr || rank(run) < rank(*best))) {
            best = &run;
        }
    }
    return best;
}

struct Found {
    Vector x;
    PointTest test;
};

std::optional<Found> searchForTarget(const Solution& solution, const Cancelled& cancelled) {
    const Run* best = bestRun(solution);
    const Status status = best != nullptr ? best->outcome.status() : Status::IterationLimit;
    if (status == Status::Infeasible || status == Status::Unbounded) {
        return std::nullopt;
    }
    const bool quadratic = solution.diagnosis && !solution.problem.hasCurvedConstraints();
    const Iterate* end = best != nullptr ? &best->iterates.back() : nullptr;
    if (end != nullptr && best->outcome.reason == StopReason::ZeroResidual && !end->extent &&
        (isExact(end->x) || !quadratic)) {
        return Found{end->x, *best->outcome.point};
    }
    if (end != nullptr && end->basis && quadratic && solution.knownConvex) {
        if (auto x = solveKktSystem(solution, *end)) {
            return Found{*x, testEnd(solution, *best)};
        }
    }

    Run refined = refine(solution, end != nullptr ? end->x : solution.problem.settings.start, cancelled);
    const Iterate& last = refined.iterates.back();
    const Status refinedStatus = refined.outcome.status();
    if (cancelled() || refinedStatus == Status::Unbounded || refinedStatus == Status::Infeasible ||
        refinedStatus == Status::Breakdown || refined.outcome.reason == StopReason::NoMinimiser) {
        return std::nullopt;
    }
    if (quadratic) {
        const auto x = solveKktSystem(solution, last);
        if (x && (solution.knownConvex || norm(*x - last.x) <= 1e-6 * norm(last.x))) {
            return Found{*x, testEnd(solution, refined)};
        }
    }
    const Iterate* first = best != nullptr && !end->extent ? &best->iterates.front() : nullptr;
    const double firstNorm =
        first == nullptr ? 1
        : best->method().heedsConstraints && (!first->basis || solution.problem.hasCurvedConstraints())
            ? std::max(norm(first->downhill()), norm(last.downhill()))
            : first->residualNorm;
    const bool stationary = refined.outcome.reason == StopReason::ZeroResidual ||
                            last.residualNorm <= 1e-7 * std::min(firstNorm, 1e3);
    refined.outcome.reason = StopReason::RuleMet; // Whatever stopped it, the test above is what counts.
    return stationary ? std::optional(Found{last.x, testEnd(solution, refined)}) : std::nullopt;
}

} // namespace

Run refine(const Solution& solution, const Vector& start, const Cancelled& cancelled) {
    const Settings settings{.start = start,
                            .stop = {StopKind::RelativeStep, Number(1e-14)},
                            .maxIterations = 1000 + 20 * static_cast<int>(start.size()),
                            .arithmetic = Arithmetic::Floating};
    return runToEnd(solution, {&methodForTarget(solution.problem), settings}, cancelled);
}

std::optional<Target> findTarget(const Solution& solution, const Cancelled& cancelled) {
    const Problem& problem = solution.problem;
    std::optional<Found> found;
    bool isOptimum = solution.knownConvex;
    if (solution.diagnosis && !problem.isConstrained()) {
        const bool system = problem.goal == Goal::SolveSystem;
        if (const auto& x = system ? solution.diagnosis->solution : solution.diagnosis->centre) {
            found = {*x, testCentre(solution)};
        }
        isOptimum = isOptimum && (solution.diagnosis->symmetric || !system);
    } else {
        found = searchForTarget(solution, cancelled);
    }
    if (!found || !isFinite(found->x)) {
        return std::nullopt;
    }
    return Target{found->x, problem.objective.value(found->x), isOptimum, std::move(found->test)};
}

} // namespace zigzag
