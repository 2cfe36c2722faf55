#include "core/methods/engine/suitability.h"

#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/step_rule.h"
#include "core/problem/diagnosis.h"
#include "core/problem/input_limits.h"

namespace zigzag {

namespace {

std::optional<Unsuitability> whyTooLarge(const Problem& problem, const Method& method,
                                         const Settings& settings) {
    const std::vector<std::string> limit{std::to_string(limits::variables)};
    if (!method.takesLargeSystems) {
        return Unsuitability{&setting::methods, PHRASE("Refusals", "“%1” takes at most %2 unknowns."), limit};
    }
    if (settings.decimals()) {
        return Unsuitability{&setting::round,
                             PHRASE("Refusals", "Points are rounded only up to %2 unknowns."), limit};
    }
    if (method.has(setting::lineSearch, problem) && takesTrials(searchOf(settings))) {
        return Unsuitability{
            &setting::lineSearch,
            PHRASE("Refusals", "Above %2 unknowns, a step is either exact or of a given size."), limit};
    }
    if (settings.stop.kind == StopKind::Error && !hasUniqueSolution(problem)) {
        return Unsuitability{&setting::stop,
                             PHRASE("Refusals", "“%1” measures the distance to x*, which is not known "
                                                "here. It is with “b = A*ones”.")};
    }
    return std::nullopt;
}

} // namespace

std::optional<Unsuitability> whyUnsuitable(const Problem& problem, const Method& method,
                                           const Settings& settings) {
    if (auto why = problem.sparse ? whyTooLarge(problem, method, settings) : std::nullopt) {
        return why;
    }
    if (const auto reason = method.whyUnsuitable ? method.whyUnsuitable(problem) : std::nullopt) {
        return Unsuitability{&setting::methods, *reason};
    }
    if (method.heedsConstraints && problem.isNonlinearSystem()) {
        return Unsuitability{&setting::methods,
                             PHRASE("Refusals", "“%1” does not solve equations that are not linear.")};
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
    // A start that is replaced, or moved into the region, may well land where f is defined.
    const bool startMoves =
        (method.heedsConstraints && problem.isConstrained()) ||
        std::any_of(method.settings.begin(), method.settings.end(), [&](const Setting* setting) {
            return setting->replacesStart() && settings.values.contains(setting);
        });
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

bool fits(const Setting& setting, const std::vector<Vector>& vectors, Index n) {
    using Kind = Setting::Kind;
    const Index size = setting.kind == Kind::Interval ? 1 : n;
    const auto hasSize = [size](const Vector& v) { return v.size() == size && isFinite(v); };
    if (std::ssize(vectors) != size + (setting.replacesStart() ? 1 : 0) ||
        !std::all_of(vectors.begin(), vectors.end(), hasSize)) {
        return false;
    }
    Matrix rows = matrixOfRows(vectors);
    if (setting.replacesStart()) { // The edges from the first point.
        rows = Matrix(rows.bottomRows(size).rowwise() - rows.row(0));
    }
    if ((setting.kind == Kind::Interval && rows(0, 0).sign() < 0) ||
        (setting.kind == Kind::Matrix && rows != rows.transpose()) || !isFinite(rows.reshaped())) {
        return false;
    }
    return std::ssize(independentColumns(exactIfSmall(rows.transpose()))) == size;
}

} // namespace zigzag
