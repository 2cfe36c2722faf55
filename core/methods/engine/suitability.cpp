#include "core/methods/engine/suitability.h"

#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/method.h"
#include "core/problem/diagnosis.h"

namespace zigzag {

std::optional<Unsuitability> whyUnsuitable(const Problem& problem, const Method& method,
                                           const Settings& settings) {
    if (const auto reason = method.whyUnsuitable ? method.whyUnsuitable(problem) : std::nullopt) {
        return Unsuitability{&setting::methods, *reason};
    }
    for (const Setting* setting : method.settings) {
        if (auto why = setting->whyUnsuitable ? setting->whyUnsuitable(problem, settings) : std::nullopt) {
            return why;
        }
    }
    if (settings.stop.kind == StopKind::Error && !hasUniqueSolution(problem)) {
        return Unsuitability{&setting::stop,
                             PHRASE("Refusals", "“%1” measures the distance to x*, which is not known to be "
                                                "unique here. Choose another rule.")};
    }
    // A start that is moved into the region may well land where f is defined.
    const bool startMoves = method.heedsConstraints && problem.isConstrained();
    if (!problem.objective.quadratic() && !startMoves &&
        !std::isfinite(problem.objective.value(toDoubles(settings.start)))) {
        return Unsuitability{
            &setting::start,
            PHRASE("Refusals",
                   "The function is undefined or too large at the start %1. Choose another start.")};
    }
    return std::nullopt;
}

std::optional<Phrase> unlessQuadratic(const Problem& problem) {
    if (problem.objective.quadratic()) {
        return std::nullopt;
    }
    return PHRASE("Refusals", "“%1” needs a quadratic function, and this one is not.");
}

bool areDirections(const std::vector<Vector>& directions, Index n) {
    if (std::ssize(directions) != n) {
        return false;
    }
    Matrix columns(n, n);
    for (Index j = 0; j < n; ++j) {
        if (directions[j].size() != n) {
            return false;
        }
        columns.col(j) = directions[j];
    }
    return std::ssize(independentColumns(exactIfSmall(columns))) == n;
}

} // namespace zigzag
