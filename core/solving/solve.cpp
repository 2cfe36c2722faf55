#include "core/solving/solve.h"

#include "core/math/scaled_number.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/run_loop.h"
#include "core/region/balance.h"
#include "core/solving/second_order.h"
#include "core/solving/target.h"

#include <algorithm>

namespace zigzag {
namespace {

/// What the records of all runs may take together.
constexpr std::size_t memoryBudget = 600'000'000;

std::vector<Note> notesOn(const Solution& solution) {
    const Problem& problem = solution.problem;
    std::vector<Note> notes;
    const auto noteIf = [&](bool applies, Note note) {
        if (applies) {
            notes.push_back(note);
        }
    };
    const auto anyRun = [&](auto test) {
        return std::any_of(solution.runs.begin(), solution.runs.end(), test);
    };

    if (const auto& diagnosis = solution.diagnosis) {
        const bool linearProgram = problem.isConstrained() && problem.objective.quadratic()->isLinear();
        noteIf(!diagnosis->symmetric, Note::NotSymmetric);
        noteIf(diagnosis->definiteness == Definiteness::Indefinite, Note::Indefinite);
        noteIf(diagnosis->definiteness == Definiteness::Negative, Note::NegativeDefinite);
        noteIf(diagnosis->singular && !linearProgram, Note::Singular);
    }
    noteIf(!solution.knownConvex && anyRun([&](const Run& run) {
        const bool minimises = problem.goal != Goal::SolveSystem || run.method().heedsConstraints;
        return minimises && run.outcome.status() == Status::Converged;
    }),
           Note::StationaryOnly);
    noteIf(anyRun([](const Run& run) { return run.startMoved; }), Note::StartInfeasible);
    noteIf(solution.standardForm && !solution.standardForm->redundant.empty(), Note::RedundantConstraint);
    noteIf(anyRun([&](const Run& run) { return ignoresConstraints(solution, run); }),
           Note::ConstraintsIgnored);
    noteIf(unrelatedConstraint(problem).has_value(), Note::UnrelatedVariables);
    noteIf(solution.standardForm && !problem.hasCurvedConstraints() &&
               solution.standardForm->rows() == std::ssize(solution.standardForm->names),
           Note::AllFixed);
    noteIf(anyRun([](const Run& run) { return run.outcome.reason == StopReason::RuleMetWhereFlat; }),
           Note::Flat);
    noteIf(std::any_of(problem.constants.begin(), problem.constants.end(),
                       [](const Constant& constant) { return !constant.isUsed; }),
           Note::UnusedConstant);
    return notes;
}

/// Adds what holds for every method that heeds constraints.
void reviewConstrainedEnd(const Solution& solution, Run& run, const Cancelled& cancelled) {
    Outcome& outcome = run.outcome;
    if (!run.method().heedsConstraints || cancelled()) {
        return;
    }
    if (outcome.reason == StopReason::NoSubproblemMinimiser ||
        (outcome.status() == Status::Stalled && run.method().worksFrom == WorksFrom::Subproblems)) {
        // Whether the fault is the problem's own, a method that stays in the region can tell.
        Outcome within = refine(solution, run.choice.settings.start, cancelled).outcome;
        if (within.status() == Status::Unbounded || within.status() == Status::Infeasible) {
            outcome = {within.reason, std::nullopt, std::move(within.conflict)};
        }
    }
    if (!endsAtPoint(outcome.status())) {
        return;
    }
    const Problem& problem = solution.problem;
    if (const Iterate& end = run.iterates.back();
        outcome.status() != Status::Converged && outcome.active.empty()) {
        outcome.active = activeAtEnd(wallsOf(problem), inexact(end.x), inexact(end.downhill()));
    }
    const auto isCurved = [&](const ActiveConstraint& each) {
        return each.constraint.kind == ConstraintId::Kind::Row &&
               problem.constraints[each.constraint.index].curved;
    };
    outcome.hasDependentNormals =
        std::any_of(outcome.active.begin(), outcome.active.end(), isCurved) && areDependent(outcome.active);
}

} // namespace

Solution solve(Problem problem) {
    return *solve(std::move(problem), [] { return false; });
}

std::optional<Solution> solve(Problem problem, const Cancelled& cancelled) {
    // Whatever is under way when the answer turns true ends early with nonsense, so it must stay true.
    bool abandoned = false;
    const Cancelled latched = [&] { return abandoned = abandoned || (cancelled && cancelled()); };

    Solution solution{std::move(problem)};
    const std::vector<MethodChoice>& methods = solution.problem.methods;
    solution.diagnosis = diagnose(solution.problem);
    solution.knownConvex = isKnownConvex(solution.problem, solution.diagnosis);
    const bool anyHeedsConstraints =
        std::any_of(methods.begin(), methods.end(),
                    [](const MethodChoice& choice) { return choice.method->heedsConstraints; });
    if (!latched() && (anyHeedsConstraints || solution.problem.isConstrained())) {
        solution.standardForm = standardForm(solution.problem);
    }

    const auto needsTarget = [](const MethodChoice& choice) {
        return choice.settings.stop.kind == StopKind::Error;
    };
    if (!latched() && std::any_of(methods.begin(), methods.end(), needsTarget)) {
        solution.target = findTarget(solution, latched);
    }

    std::size_t bytesLeft = memoryBudget;
    for (const MethodChoice& choice : methods) {
        if (latched()) {
            return std::nullopt;
        }
        // Each run gets an equal share of what is left, and hands back what it does not use.
        std::size_t share = bytesLeft / (methods.size() - solution.runs.size());
        bytesLeft -= share;
        solution.runs.push_back(runMethod(solution, choice, share, latched));
        bytesLeft += share;
        reviewConstrainedEnd(solution, solution.runs.back(), latched);
        if (Run& run = solution.runs.back(); run.outcome.status() == Status::Converged && !latched()) {
            if (stoppedWhereFlat(solution, run)) {
                run.outcome.reason = StopReason::RuleMetWhereFlat;
            }
            run.outcome.point = testEnd(solution, run);
        }
    }
    if (!latched()) {
        solution.target = findTarget(solution, latched);
        solution.notes = notesOn(solution);
    }
    return latched() ? std::nullopt : std::optional(std::move(solution));
}

} // namespace zigzag
