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
            const bool onWall = !room.isExact() && room.toDouble() <= noise * norm(wall.normalAt(x));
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
        const Number slope = wall.normalAt(x).cwiseAbs().maxCoeff();
        wall.bound -= wall.isEquality ? 0 : margin * (slope.isFinite() ? slope : 1);
    }
    for (std::size_t round = 0; round <= walls.size() && !cancelled(); ++round) {
        auto nearest = nearestPoint(narrowed, x, cancelled);
        if (auto* point = std::get_if<Vector>(&nearest)) {
            return std::move(*point);
        }
        const std::vector<ConstraintId>& conflict = std::get<Conflict>(nearest).walls;
        bool isWidened = false;
        for (std::size_t i = 0; i < walls.size(); ++i) {
            if (std::count(conflict.begin(), conflict.end(), walls[i].id) > 0) {
                isWidened = std::exchange(narrowed[i].bound, walls[i].bound) != walls[i].bound || isWidened;
            }
        }
        if (!isWidened) {
            break;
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

Outcome infeasible(Conflict conflict) {
    return {conflict.isProved ? StopReason::EmptyRegion : StopReason::NoPointFound,
            {},
            std::move(conflict.walls)};
}

FeasibleStart feasibleStart(const Task& task, const Evaluator& evaluator, const Bounds& bounds,
                            StartPlace place) {
    const StandardForm& form = *task.standardForm;
    const Vector& start = task.settings.start;
    const std::vector<Wall> walls = wallsOf(task.problem);
    const bool moved = !isInside(walls, start);
    auto nearest = moved ? nearestPoint(walls, start, task.cancelled, &evaluator.objective()) : start;
    if (auto* conflict = std::get_if<Conflict>(&nearest)) {
        return {form.withSlacks(start), false, infeasible(std::move(*conflict))};
    }
    const Vector& x = std::get<Vector>(nearest);
    const auto standard = [&](const Vector& point, bool projected) {
        return bounds.settle(
            standardPoint(point, walls, form, projected ? projectionNoise * norm(point) : 0));
    };
    const auto isPlaced = [&](const Vector& all) {
        return place == StartPlace::InRegion ||
               std::none_of(walls.begin(), walls.end(), [&](const Wall& wall) {
                   return !wall.isEquality && all[*variableOn(wall.id, form)].isZero();
               });
    };
    const auto isDefined = [&](const Vector& all) {
        return isFinite(all) && bounds.evaluate(evaluator, all).defined &&
               std::all_of(walls.begin(), walls.end(), [&](const Wall& wall) {
                   return !wall.curved || isFinite(wall.normalAt(all.head(start.size())));
               });
    };
    const Vector first = standard(x, moved);
    if (!isFinite(first.head(start.size()))) { // The region lies beyond the doubles.
        return {form.withSlacks(start), false, Outcome{StopReason::BlewUp}};
    }
    bool hasPlace = isPlaced(first);
    if (hasPlace && isDefined(first)) {
        return {first, moved};
    }
    const double size = norm(x) > 0 ? std::min(norm(x), 1e300) : 1;
    const Number scale = pow(Number(10), Number(std::lround(std::log10(size))));
    for (const int power : {-2, -4, -8, -1, 0, 1}) {
        if (const auto inside = stepInside(walls, x, scale * pow(Number(10), power), task.cancelled)) {
            Vector all = standard(*inside, true);
            hasPlace = hasPlace || isPlaced(all);
            if (isPlaced(all) && isDefined(all)) {
                return {std::move(all), moved || !isPlaced(first)};
            }
        }
    }
    return {first, moved, Outcome{hasPlace ? StopReason::UndefinedStart : StopReason::NoInterior}};
}

} // namespace zigzag
