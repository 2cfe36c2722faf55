#include "core/methods/common/direct_search_stepper.h"

#include <cmath>

namespace zigzag {

DirectSearchStepper::DirectSearchStepper(const Task& task)
    : UnconstrainedStepper(task), solvesEquations_(task.problem.isNonlinearSystem()) {}

Iterate DirectSearchStepper::iterate() const {
    Iterate point = UnconstrainedStepper::iterate();
    if (!isFinite(point.residual)) {
        point.residual.setZero();
    }
    const std::vector<Vertex> all = vertices();
    const auto [lowest, highest] = std::minmax_element(
        all.begin(), all.end(), [](const Vertex& a, const Vertex& b) { return a.f < b.f; });
    point.extent = {size().toDouble(), (highest->f - lowest->f).toDouble()};
    if (!solvesEquations_) {
        point.ownResidual = Vector::Constant(1, size());
        point.residualNorm = point.extent->size;
    }
    return point;
}

bool DirectSearchStepper::hasCollapsed() const {
    return size().toDouble() <= (isExact(x()) ? 0 : roundingNoise * norm(x()));
}

bool DirectSearchStepper::residualVanishes(bool atRest) const {
    return solvesEquations_ ? UnconstrainedStepper::residualVanishes(atRest || hasCollapsed())
                            : hasCollapsed();
}

bool DirectSearchStepper::isStuck() const {
    return solvesEquations_ && (hasCollapsed() || size().toDouble() < 1e-30);
}

// A small simplex proves nothing (McKinnon, 1998), so the slope has the last word.
Outcome DirectSearchStepper::reviewed(StopReason convergence) {
    if (solvesEquations_ || !point().defined) { // A gradient is missing at a cusp, and where f overflows.
        return {point().f < Number(-1e200) ? StopReason::FallsForever : convergence};
    }
    const double reach = 0.01 * std::max(1.0, norm(x())) + 10 * size().toDouble();
    const Point start = evaluator().at(settings().start);
    const Vector way = x() - start.x;
    if (isZero(r())) { // Perhaps only because f has underflowed on its way down.
        const bool isPlateau = !isAtGivenEnd() && start.defined && !isZero(way) &&
                               at(along(x(), Number(reach / norm(way)), way)).f == point().f;
        const bool levelsOff = isPlateau && exactSearch(start, way).hasNoMinimiser();
        return {levelsOff ? StopReason::NoMinimiser : convergence};
    }
    const LineResult line = exactSearch(point(), r());
    if (line.end == LineEnd::Minimiser &&
        line.alpha * norm(r()) <= (isAtGivenEnd() ? size().toDouble() : reach)) {
        return {convergence};
    }
    if (isAtGivenEnd()) {
        return {StopReason::RuleMetAtEdge};
    }
    if (line.end == LineEnd::Minimiser) {
        return {StopReason::Collapsed};
    }
    return {line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser, r()};
}

Vertex DirectSearchStepper::at(const Vector& x) const {
    Vertex vertex{kept(x)};
    vertex.f = evaluator().value(vertex.x);
    if (!vertex.f.isFinite() || !isFinite(vertex.x)) {
        vertex.f = Number(std::numeric_limits<double>::infinity());
    }
    return vertex;
}

Vertex DirectSearchStepper::tried(const Vector& x) {
    spend({.values = 1});
    return at(x);
}

Attempt DirectSearchStepper::settleAt(const Vector& best, bool verticesChanged) {
    Attempt attempt = moveTo(best);
    if (auto* step = std::get_if<Step>(&attempt)) {
        step->cost.gradients = 0;
        step->staysOnPurpose = verticesChanged && norm(step->direction) <= roundingNoise * norm(best);
    }
    return attempt;
}

std::optional<Phrase> unlessValuesTell(const Problem& problem) {
    const auto& f = problem.objective.quadratic();
    if (!f || problem.goal != Goal::SolveSystem || f->a() == f->a().transpose()) {
        return std::nullopt;
    }
    return PHRASE("Refusals", "“%1” minimises f, which solves Ax = b only if A is symmetric.");
}

} // namespace zigzag
