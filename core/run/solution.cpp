#include "core/run/solution.h"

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
    case Note::ConstraintsIgnored:
        break;
    }
    return "constraints-ignored";
}

PointKind soughtKind(const Problem& problem) {
    return problem.goal == Goal::Maximize ? PointKind::Maximum : PointKind::Minimum;
}

Success successOf(const Problem& problem, const Outcome& outcome) {
    if (outcome.status() != Status::Converged) {
        return Success::Missed;
    }
    if (outcome.reason == StopReason::RuleMetFarAway) {
        return Success::Doubtful;
    }
    const PointKind kind = outcome.point ? outcome.point->kind : PointKind::Undecided;
    if (problem.goal == Goal::SolveSystem || kind == soughtKind(problem)) {
        return Success::Reached;
    }
    return kind == PointKind::Undecided ? Success::Doubtful : Success::Missed;
}

int Solution::stepCount() const {
    int longest = 0;
    for (const Run& run : runs) {
        longest = std::max(longest, run.stepCount());
    }
    return longest;
}

} // namespace zigzag
