#include "core/methods/engine/feasible_start.h"

#include "core/region/nearest_point.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

constexpr double projectionNoise = 4 * roundingNoise;

/// x with its slacks. In doubles, a variable that is zero to rounding becomes 0.
Vector standardPoint(Vector x, const std::vector<Wall>& walls, const StandardForm& form, double noise) {
    Vector all(form.columns());
    x = allExactOrAllInexact(std::move(x));
    for (Index j = 0; j < x.size(); ++j) {
        if (!x[j].isExact() && form.nonNegative[j] && x[j].toDouble() <= noise) {
            x[j] = Number(0.0);
        }
    }
    all.head(x.size()) = x;
    for (const Wall& wall : walls) {
        if (const auto slack = variableOn(wall.id, form); slack && *slack >= x.size()) {
            const Number room = -wall.excess(x);
            const bool onWall = !room.isExact() && room.toDouble() <= noise * norm(wall.normal);
            all[*slack] = onWall ? Number(0.0) : room;
        }
    }
    return allExactOrAllInexact(std::move(all));
}

/// The point nearest to x that keeps `margin` away from the inequalities. Those that leave no such room,
/// because together they act as an equality, stay where they are.
std::optional<Vector> stepInside(const std::vector<Wall>& walls, const Vector& x, const Number& margin,
                                 const Cancelled& cancelled) {
    std::vector<Wall> narrowed = walls;
    for (Wall& wall : narrowed) {
        wall.bound -= wall.isEquality ? 0 : margin * wall.normal.cwiseAbs().maxCoeff();
    }
    for (std::size_t round = 0; round <= walls.size() && !cancelled(); ++round) {
        auto nearest = nearestPoint(narrowed, x, cancelled);
        if (auto* point = std::get_if<Vector>(&nearest)) {
            return std::move(*point);
        }
        const std::vector<ConstraintId>& conflict = std::get<Conflict>(nearest).walls;
        for (std::size_t i = 0; i < walls.size(); ++i) {
            if (std::count(conflict.begin(), conflict.end(), walls[i].id) > 0) {
                narrowed[i].bound = walls[i].bound;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Vector> backInRegion(const Task& task, const Vector& x) {
    const std::vector<Wall> walls = wallsOf(task.problem);
    const auto nearest = nearestPoint(walls, x.head(task.problem.size()), task.cancelled);
    const auto* point = std::get_if<Vector>(&nearest);
    if (point == nullptr) {
        return std::nullopt;
    }
    return standardPoint(*point, walls, *task.standardForm, projectionNoise * norm(*point));
}

FeasibleStart feasibleStart(const Task& task, const Evaluator& evaluator, const Bounds& bounds) {
    const StandardForm& form = *task.standardForm;
    const Vector& start = task.settings.start;
    const std::vector<Wall> walls = wallsOf(task.problem);
    const bool moved = !isInside(walls, start);
    auto nearest = moved ? nearestPoint(walls, start, task.cancelled) : start;
    if (auto* conflict = std::get_if<Conflict>(&nearest)) {
        return {form.withSlacks(start), false,
                Outcome{StopReason::EmptyRegion, {}, std::move(conflict->walls)}};
    }
    const Vector& x = std::get<Vector>(nearest);
    const auto standard = [&](const Vector& point, bool projected) {
        return bounds.settle(
            standardPoint(point, walls, form, projected ? projectionNoise * norm(point) : 0));
    };
    const auto isDefined = [&](const Vector& all) { return bounds.evaluate(evaluator, all).defined; };
    const Vector first = standard(x, moved);
    if (!isFinite(first.head(start.size()))) { // The region lies beyond the doubles.
        return {form.withSlacks(start), false, Outcome{StopReason::BlewUp}};
    }
    if (isDefined(first)) {
        return {first, moved};
    }
    const double size = norm(x) > 0 ? std::min(norm(x), 1e300) : 1;
    const Number scale = pow(Number(10), Number(std::lround(std::log10(size))));
    for (const int power : {-2, -4, -8, -1, 0, 1}) {
        if (const auto inside = stepInside(walls, x, scale * pow(Number(10), power), task.cancelled)) {
            if (Vector all = standard(*inside, true); isDefined(all)) {
                return {std::move(all), moved};
            }
        }
    }
    return {first, moved, Outcome{StopReason::UndefinedStart}};
}

} // namespace zigzag
