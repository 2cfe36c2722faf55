#include "core/run/solution.h"

#include "core/problem/constraint_variables.h"
#include "core/problem/sparse_system.h"

#include <algorithm>

namespace zigzag {

std::string_view keyword(Note note) {
    switch (note) {
    case Note::NotSymmetric:
        return "not-symmetric";
    case Note::Indefinite:
        return "indefinite";
    case Note::NegativeDefinite:
        return "negative-definite";
    case Note::Singular:
        return "singular";
    case Note::StationaryOnly:
        return "stationary-only";
    case Note::StartInfeasible:
        return "start-infeasible";
    case Note::RedundantConstraint:
        return "redundant-constraint";
    case Note::UnrelatedVariables:
        return "unrelated-variables";
    case Note::AllFixed:
        return "all-fixed";
    case Note::Flat:
        return "flat";
    case Note::UnusedConstant:
        return "unused-constant";
    case Note::BAssumed:
        return "b-assumed";
    case Note::ConstraintsIgnored:
        break;
    }
    return "constraints-ignored";
}

PointKind soughtKind(const Problem& problem) {
    return problem.goal == Goal::Maximize ? PointKind::Maximum : PointKind::Minimum;
}

std::optional<ConstraintId> unrelatedConstraint(const Problem& problem) {
    const std::vector<bool> inObjective = problem.objective.usedVariables(problem.size());
    std::vector<bool> used = inObjective;
    for (Index i = 0; i < std::ssize(problem.constraints); ++i) {
        const std::vector<Index> variables = variablesIn(problem.constraints[i]);
        bool isRelated = variables.empty();
        for (const Index j : variables) {
            isRelated = isRelated || inObjective[j];
            used[j] = true;
        }
        if (!isRelated) {
            return ConstraintId{ConstraintId::Kind::Row, i};
        }
    }
    for (Index j = 0; j < problem.size(); ++j) {
        if (problem.nonNegative[j] && !used[j]) {
            return ConstraintId{ConstraintId::Kind::Sign, j};
        }
    }
    return std::nullopt;
}

Success successOf(const Problem& problem, const Outcome& outcome) {
    if (outcome.status() != Status::Converged) {
        return Success::Missed;
    }
    if (stoppedShort(outcome.reason)) {
        return Success::Doubtful;
    }
    const PointKind kind = outcome.point ? outcome.point->kind : PointKind::Undecided;
    if (problem.goal == Goal::SolveSystem || kind == soughtKind(problem)) {
        return Success::Reached;
    }
    return kind == PointKind::Undecided ? Success::Doubtful : Success::Missed;
}

bool Solution::hasSymmetricMatrix() const {
    return problem.sparse ? problem.sparse->symmetric : diagnosis && diagnosis->symmetric;
}

std::optional<Definiteness> Solution::definiteness() const {
    if (sparseDiagnosis) {
        return sparseDiagnosis->definiteness;
    }
    return diagnosis ? std::optional(diagnosis->definiteness) : std::nullopt;
}

std::optional<SpectrumEnds> Solution::spectrumEnds() const {
    if (sparseDiagnosis) {
        return sparseDiagnosis->spectrum;
    }
    if (!hasSymmetricMatrix()) {
        return std::nullopt;
    }
    const double first = diagnosis->eigenvalues[0].toDouble();
    const double last = diagnosis->eigenvalues[problem.size() - 1].toDouble();
    return problem.goal == Goal::Maximize ? SpectrumEnds{-last, -first} : SpectrumEnds{first, last};
}

int Solution::stepCount() const {
    int longest = 0;
    for (const Run& run : runs) {
        longest = std::max(longest, run.stepCount());
    }
    return longest;
}

} // namespace zigzag
