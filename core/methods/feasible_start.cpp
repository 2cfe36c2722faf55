#include "core/methods/feasible_start.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// x with its slacks. In doubles, a variable that is zero to rounding becomes 0.
Vector standardPoint(Vector x, const std::vector<Wall>& walls, const StandardForm& form, double noise) {
    Vector all(form.columns());
    x = uniformlyExact(std::move(x));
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
    return uniformlyExact(std::move(all));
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
        const Conflict& conflict = std::get<Conflict>(nearest);
        for (std::size_t i = 0; i < walls.size(); ++i) {
            if (std::count(conflict.begin(), conflict.end(), walls[i].id) > 0) {
                narrowed[i].bound = walls[i].bound;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Point pointInRegion(const Landscape& landscape, const std::vector<bool>& nonNegative, const Vector& x) {
    Point point = landscape.at(x);
    if (point.defined || landscape.quadratic()) {
        return point;
    }
    const auto isStuck = [&](Index j) {
        return nonNegative[j] && x[j].isZero() && !point.residual[j].isFinite();
    };
    const auto beside = [&](double gap) {
        Vector moved = x;
        for (Index j = 0; j < x.size(); ++j) {
            moved[j] = isStuck(j) ? Number(gap) : x[j];
        }
        return landscape.at(moved);
    };
    const Point close = beside(besideWall);
    const double drift = std::abs((close.f - beside(std::sqrt(besideWall)).f).toDouble());
    if (!close.defined || !(drift <= 1e-9 * (1 + std::abs(close.f.toDouble())))) {
        return point;
    }
    for (Index j = 0; j < x.size(); ++j) {
        if (isStuck(j) && close.residual[j].sign() > 0) {
            return point;
        }
    }
    return {point.x, point.f.isFinite() ? point.f : close.f, close.residual};
}

FeasibleStart feasibleStart(const Task& task, const Landscape& landscape) {
    const StandardForm& form = *task.standardForm;
    const Vector& start = task.settings.start;
    const std::vector<Wall> walls = wallsOf(task.problem);
    const bool moved = !isInside(walls, start);
    auto nearest = moved ? nearestPoint(walls, start, task.cancelled) : start;
    if (auto* conflict = std::get_if<Conflict>(&nearest)) {
        return {form.withSlacks(start), false, Outcome{StopReason::EmptyRegion, {}, std::move(*conflict)}};
    }
    const Vector& x = std::get<Vector>(nearest);
    const auto standard = [&](const Vector& point, bool projected) {
        return standardPoint(point, walls, form, projected ? 4 * roundingNoise * norm(point) : 0);
    };
    const auto isDefined = [&](const Vector& all) {
        return pointInRegion(landscape, form.nonNegative, all.head(x.size())).defined;
    };
    const Vector first = standard(x, moved);
    if (isDefined(first)) {
        return {first, moved};
    }
    const double size = norm(x) > 0 ? norm(x) : 1;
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
