#include "core/run/run.h"

namespace zigzag {

Status statusOf(StopReason reason) {
    switch (reason) {
    case StopReason::ZeroResidual:
    case StopReason::RuleMet:
    case StopReason::RuleMetFarAway:
    case StopReason::RuleMetWhereFlat:
    case StopReason::RuleMetAtEdge:
        return Status::Converged;
    case StopReason::StepLimit:
    case StopReason::MemoryLimit:
    case StopReason::UnderWay:
    case StopReason::Interrupted:
        return Status::IterationLimit;
    case StopReason::NoProgress:
    case StopReason::NoMinimiser:
    case StopReason::Jammed:
    case StopReason::NoTrialPassed:
    case StopReason::Collapsed:
        return Status::Stalled;
    case StopReason::FallsForever:
        return Status::Unbounded;
    case StopReason::EmptyRegion:
    case StopReason::NoPointFound:
        return Status::Infeasible;
    case StopReason::UndefinedStart:
    case StopReason::ZeroDenominator:
    case StopReason::NoFactors:
    case StopReason::SingularMatrix:
    case StopReason::BadStepSize:
    case StopReason::NoInterior:
    case StopReason::NoVertex:
    case StopReason::NoSubproblemMinimiser:
        return Status::Breakdown;
    case StopReason::LeftDomain:
    case StopReason::BlewUp:
        break;
    }
    return Status::Diverged;
}

bool Run::hasBegun() const {
    return !steps.empty() ||
           (outcome.status() != Status::Infeasible && outcome.reason != StopReason::UndefinedStart &&
            outcome.reason != StopReason::NoInterior);
}

Cost Run::costUpTo(int k) const {
    Cost sum;
    for (int j = 0; j < k; ++j) {
        sum += steps[j].cost;
    }
    return sum;
}

std::string_view keyword(PointKind kind) {
    switch (kind) {
    case PointKind::Minimum:
        return "minimum";
    case PointKind::Maximum:
        return "maximum";
    case PointKind::Saddle:
        return "saddle";
    case PointKind::Undecided:
        break;
    }
    return "undecided";
}

std::string_view keyword(Status status) {
    switch (status) {
    case Status::Converged:
        return "converged";
    case Status::IterationLimit:
        return "iteration-limit";
    case Status::Stalled:
        return "stalled";
    case Status::Unbounded:
        return "unbounded";
    case Status::Infeasible:
        return "infeasible";
    case Status::Breakdown:
        return "breakdown";
    case Status::Diverged:
        break;
    }
    return "diverged";
}

} // namespace zigzag
