#include "core/solving/solve.h"

#include "core/math/scaled_number.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/run_loop.h"
#include "core/problem/system_source.h"
#include "core/region/balance.h"
#include "core/solving/head_starts.h"
#include "core/solving/second_order.h"
#include "core/solving/sparse_diagnosis.h"
#include "core/solving/target.h"

#include <algorithm>
#include <cmath>
#include <map>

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

    if (const auto& diagnosis = solution.sparseDiagnosis) {
        const auto& kind = diagnosis->definiteness;
        noteIf(!solution.hasSymmetricMatrix(), Note::NotSymmetric);
        noteIf(kind == Definiteness::Indefinite, Note::Indefinite);
        noteIf(kind == Definiteness::Negative, Note::NegativeDefinite);
        noteIf(kind == Definiteness::PositiveSemi || kind == Definiteness::NegativeSemi ||
                   kind == Definiteness::Zero,
               Note::Singular);
    }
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
    noteIf(problem.source && problem.source->isBAssumed, Note::BAssumed);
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

void reviewEnd(const Solution& solution, Run& run, const Cancelled& cancelled) {
    reviewConstrainedEnd(solution, run, cancelled);
    if (run.outcome.status() != Status::Converged || cancelled()) {
        return;
    }
    if (stoppedWhereFlat(solution, run)) {
        run.outcome.reason = StopReason::RuleMetWhereFlat;
    }
    run.outcome.point = run.outcome.hasArrived()
                            ? testEnd(solution, run)
                            : PointTest{PointKind::Undecided, PointTest::Evidence::NotStationary};
}

/// By the steps, or by the digits that the stopping rule has gained, whichever is further on.
double shareDone(const Run& run) {
    const Settings& settings = run.choice.settings;
    const double ofSteps = static_cast<double>(run.stepCount()) / settings.maxIterations;
    const auto first = run.iterates[std::min(run.stepCount(), 1)].stopValue;
    const auto last = run.iterates.back().stopValue;
    const double ofDigits =
        first && last ? std::log(*first / *last) / std::log(*first / settings.stop.tolerance.toDouble()) : 0;
    return ofDigits > ofSteps && ofDigits <= 1 ? ofDigits : ofSteps;
}

class Solver {
public:
    Solver(Problem problem, const Cancelled& cancelled, const ProgressReport& report)
        : solution_{std::move(problem)}, report_(report),
          // Whatever is under way when the answer turns true ends early with nonsense, so it must stay true.
          cancelled_([&, abandoned = false]() mutable {
              return abandoned = abandoned || (cancelled && cancelled());
          }) {}

    std::optional<Solution> solve() && {
        prepare();
        if (solution_.problem.sparse) {
            runInTurns();
        } else {
            runInOrder();
        }
        if (cancelled_()) {
            return std::nullopt;
        }
        if (solution_.sparseDiagnosis) {
            completeSparseDiagnosis(solution_, throughSpectrum());
        } else {
            solution_.target = findTarget(solution_, cancelled_);
        }
        solution_.notes = notesOn(solution_);
        return cancelled_() ? std::nullopt : std::optional(std::move(solution_));
    }

private:
    void prepare() {
        const Problem& problem = solution_.problem;
        if (problem.sparse) {
            solution_.sparseDiagnosis = diagnoseSparse(problem, throughSpectrum());
            const auto& kind = solution_.sparseDiagnosis->definiteness;
            solution_.knownConvex = kind && Diagnosis{.definiteness = *kind}.isConvex();
            return;
        }
        const auto anyChoice = [&](auto test) {
            return std::any_of(problem.methods.begin(), problem.methods.end(), test);
        };
        solution_.diagnosis = diagnose(problem);
        solution_.knownConvex = isKnownConvex(problem, solution_.diagnosis);
        if (!cancelled_() && (problem.isConstrained() || anyChoice([](const MethodChoice& choice) {
                                  return choice.method->heedsConstraints;
                              }))) {
            solution_.standardForm = standardForm(problem);
        }
        if (!cancelled_() && anyChoice([](const MethodChoice& choice) {
                return choice.settings.stop.kind == StopKind::Error;
            })) {
            solution_.target = findTarget(solution_, cancelled_);
        }
    }

    Proceed throughSpectrum() {
        return [this](double share) {
            if (report_) {
                report_({.problem = solution_.problem, .share = share});
            }
            return !cancelled_();
        };
    }

    void runInOrder() {
        std::size_t bytesLeft = memoryBudget;
        const std::vector<MethodChoice>& methods = solution_.problem.methods;
        HeadStarts headStarts(solution_, memoryBudget / 2 / std::max<std::size_t>(methods.size(), 1),
                              cancelled_);
        for (std::size_t i = 0; i < methods.size() && !cancelled_(); ++i) {
            // Each run gets an equal share of what is left, and hands back what it does not use.
            std::size_t share = bytesLeft / (methods.size() - i);
            bytesLeft -= share;
            RunInProgress& run = headStarts.takeOver(i, share);
            while (run.goOn(share)) {
                reportOn(run.record(), i, {});
            }
            bytesLeft += share;
            solution_.runs.push_back(run.take());
            reviewEnd(solution_, solution_.runs.back(), cancelled_);
        }
    }

    /// The curves grow side by side, and a method that takes minutes holds up none that takes seconds.
    void runInTurns() {
        constexpr int stepsInTurn = 25;
        const std::vector<MethodChoice>& methods = solution_.problem.methods;
        std::map<std::size_t, RunInProgress> going;
        for (std::size_t i = 0; i < methods.size() && !cancelled_(); ++i) {
            going.try_emplace(i, solution_, methods[i], cancelled_);
        }
        solution_.runs.resize(methods.size());
        const std::function<Solution()> soFar = [&] {
            Solution partial = solution_;
            for (const auto& [i, run] : going) {
                partial.runs[i] = run.copy();
                reviewEnd(solution_, partial.runs[i], cancelled_);
            }
            partial.notes = notesOn(partial);
            return partial;
        };
        std::vector bytesLeft(methods.size(), memoryBudget / methods.size());
        for (auto turn = going.begin(); !going.empty() && !cancelled_();
             turn = turn == going.end() ? going.begin() : turn) {
            auto& [i, run] = *turn;
            int steps = 0;
            for (; steps < stepsInTurn && run.goOn(bytesLeft[i]); ++steps) {
                reportOn(going.begin()->second.record(), going.begin()->first, soFar);
            }
            if (steps == stepsInTurn) {
                ++turn;
                continue;
            }
            solution_.runs[i] = run.take();
            reviewEnd(solution_, solution_.runs[i], cancelled_);
            turn = going.erase(turn);
        }
    }

    void reportOn(const Run& run, std::size_t index, const std::function<Solution()>& soFar) {
        if (report_ && !cancelled_()) {
            share_ = std::max(std::exchange(reported_, index) == index ? share_ : 0, shareDone(run));
            report_({solution_.problem, &run, index, share_, soFar});
        }
    }

    Solution solution_;
    const ProgressReport& report_;
    Cancelled cancelled_;
    std::size_t reported_ = 0; ///< The run that `share_` is of.
    double share_ = 0;
};

} // namespace

Solution solve(Problem problem) {
    return *solve(std::move(problem), {});
}

std::optional<Solution> solve(Problem problem, const Cancelled& cancelled, const ProgressReport& report) {
    return Solver(std::move(problem), cancelled, report).solve();
}

} // namespace zigzag
