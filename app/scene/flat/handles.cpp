#include "app/scene/flat/handles.h"

#include "core/geometry/plane/walls.h"
#include "core/language/writing/changes.h"
#include "core/methods/engine/method.h"
#include "core/studies/dragging.h"
#include "core/studies/stretch.h"
#include "core/studies/wall_points.h"

#include <algorithm>

namespace zigzag {
namespace {

using enum Handle::Kind;

/// In pixels: how far tidying may move a thing, and from how far a line attracts the start.
constexpr double slack = 4;
constexpr double snapReach = 9;

double semiAxis(const Diagnosis& diagnosis, Index axis, double level) {
    return std::sqrt(2 * level) / std::sqrt(std::abs(diagnosis.eigenvalues[axis].toDouble()));
}

/// The setting through which one of the problem's methods takes directions, if any does.
const Setting* directionsSetting(const Problem& problem) {
    for (const MethodChoice& choice : problem.methods) {
        if (const Setting* setting = choice.method->settingOfKind(Setting::Kind::Directions)) {
            return setting;
        }
    }
    return nullptr;
}

std::vector<Vector> directionsOf(const Problem& problem, const Setting& setting) {
    return problem.settings.vectors(setting).value_or(
        std::vector<Vector>{Vector::Unit(2, 0), Vector::Unit(2, 1)});
}

void addWallHandles(std::vector<Handle>& handles, const Solution& solution, const Viewport& viewport) {
    const std::vector<WallShape> walls = wallShapes(solution.problem, *solution.standardForm);
    const Plane plane = Plane::ofVariables(0, 1, Eigen::VectorXd::Zero(2));
    for (const WallTrace& trace : sectionOf(walls, plane, viewport.box.scaled(0.95)).traces) {
        const auto isRoomy = [&](const Segment& segment) {
            return ((segment.to - segment.from) / viewport.pixel).norm() > 90;
        };
        const Segment span = trace.edge && isRoomy(*trace.edge) ? *trace.edge : trace.line;
        const auto along = [&](double part) -> Point2 { return span.from + part * (span.to - span.from); };
        const WallShape& wall = walls[trace.wall];
        if (!wall.constraint) {
            handles.push_back({Sign, *wall.variable, 1, along(0.6)});
            continue;
        }
        if (solution.problem.constraints[*wall.constraint].curved) {
            continue;
        }
        handles.push_back({WallMiddle, *wall.constraint, 1, along(0.5)});
        handles.push_back({WallEnd, *wall.constraint, -1, along(0.2), along(0.8)});
        handles.push_back({WallEnd, *wall.constraint, 1, along(0.8), along(0.2)});
    }
}

void dragAxis(Problem& problem, const Diagnosis& diagnosis, const Handle& handle, const Point2& to,
              double pixel) {
    const double length = std::max((to - handle.pivot).hypotNorm(), 6 * pixel);
    const double shrink = (handle.at - handle.pivot).hypotNorm() / length;
    const double sign = problem.minimisedSign();
    const Matrix a = matrixWithAxis(to == handle.pivot ? handle.at - handle.pivot : to - handle.pivot,
                                    sign * diagnosis.eigenvalues[handle.index].toDouble() * shrink * shrink,
                                    sign * diagnosis.eigenvalues[1 - handle.index].toDouble());
    const Quadratic turned(a, Vector::Zero(2), problem.objective.quadratic()->c());
    setQuadratic(problem, centredOn(turned, tidyPoint(handle.pivot, pixel / 2)));
}

void dragDirection(Problem& problem, const Handle& handle, const Point2& to) {
    const Setting* setting = directionsSetting(problem);
    if (setting == nullptr) {
        return;
    }
    std::vector<Vector> directions = directionsOf(problem, *setting);
    const auto direction = wholeDirection(to - handle.pivot, 0.04, 40);
    const Vector& other = directions[1 - handle.index];
    if (direction && (*direction)[0] * other[1] != (*direction)[1] * other[0]) {
        directions[handle.index] = *direction;
        Settings settings = problem.settings;
        settings.set(*setting, std::move(directions));
        setSettings(problem, settings);
    }
}

void dragWall(Problem& problem, const Solution& before, const Handle& handle, const Point2& to,
              double pixel) {
    std::vector<Constraint> walls = before.problem.constraints;
    Constraint& wall = walls[handle.index];
    if (handle.kind == WallMiddle) {
        wall = shiftedThrough(wall, to, slack * pixel);
    } else if (to !=
               handle
                   .pivot) { // The normal turns with the wall, so that the feasible side goes round with it.
        const Point2 was = (handle.at - handle.pivot).stableNormalized();
        const Point2 now = (to - handle.pivot).stableNormalized();
        const double side = Point2(-was.y(), was.x()).dot(Point2(toDoubles(wall.coefficients))) < 0 ? -1 : 1;
        wall = wallThrough(handle.pivot, side * Point2(-now.y(), now.x()), wall.relation, slack * pixel);
    }
    setConstraints(problem, walls, before.problem.nonNegative);
}

} // namespace

std::optional<double> handleLevel(const Solution& solution, const Viewport& viewport,
                                  std::optional<double> current) {
    if (!canStretch(solution)) {
        return std::nullopt;
    }
    const Diagnosis& diagnosis = *solution.diagnosis;
    const Point2 centre = toDoubles(*diagnosis.centre);
    const Index longer = abs(diagnosis.eigenvalues[0]) <= abs(diagnosis.eigenvalues[1]) ? 0 : 1;
    const Point2 along = diagnosis.eigenvectors.col(longer);
    const Box2 inner = viewport.box.scaled(0.94);
    const auto isHandy = [&](double length) {
        return length > 45 * viewport.pixel &&
               (inner.contains(centre + length * along) || inner.contains(centre - length * along));
    };
    if (current && isHandy(semiAxis(diagnosis, longer, *current))) {
        return current;
    }
    double length = 0.36 * viewport.box.size().minCoeff();
    for (int attempt = 0; attempt < 4 && !isHandy(length); ++attempt) {
        length *= 0.8;
    }
    return std::abs(diagnosis.eigenvalues[longer].toDouble()) * length * length / 2;
}

std::vector<Handle> handlesOf(const Solution& solution, const Viewport& viewport,
                              std::optional<double> level) {
    const Problem& problem = solution.problem;
    const Point2 start = toDoubles(problem.settings.start);
    std::vector<Handle> handles{{Start, 0, 1, start}};
    if (const auto& diagnosis = solution.diagnosis;
        diagnosis && diagnosis->solution && !diagnosis->singular) {
        const Point2 centre = toDoubles(*diagnosis->solution);
        handles.push_back({Centre, 0, 1, centre});
        for (Index axis = 0; axis < 2 && level; ++axis) {
            const Point2 along = diagnosis->eigenvectors.col(axis);
            for (const int side : {1, -1}) {
                handles.push_back({AxisEnd, axis, side,
                                   centre + side * semiAxis(*diagnosis, axis, *level) * along, centre});
            }
        }
    }
    if (const Setting* setting = directionsSetting(problem)) {
        const std::vector<Vector> directions = directionsOf(problem, *setting);
        for (Index i = 0; i < 2; ++i) {
            const Point2 along = toDoubles(directions[i]).stableNormalized();
            handles.push_back(
                {Direction, i, 1, start + along * 0.16 * viewport.box.size().minCoeff(), start});
        }
    }
    if (solution.standardForm && problem.constraints.size() <= 24) {
        addWallHandles(handles, solution, viewport);
    }
    return handles;
}

void dragHandle(Problem& problem, const Solution& before, const Handle& handle, const Point2& to,
                double pixel) {
    switch (handle.kind) {
    case Start: {
        Settings settings = problem.settings;
        const bool snaps = before.diagnosis && !problem.isConstrained();
        settings.start = snaps ? snappedStart(*before.diagnosis, to, snapReach * pixel, slack * pixel)
                               : slidStart(problem, to, slack * pixel);
        setSettings(problem, settings);
        break;
    }
    case Centre:
        setQuadratic(problem, centredOn(*before.problem.objective.quadratic(), tidyPoint(to, slack * pixel)));
        break;
    case AxisEnd:
        dragAxis(problem, *before.diagnosis, handle, to, pixel);
        break;
    case Direction:
        dragDirection(problem, handle, to);
        break;
    case WallMiddle:
    case WallEnd:
        dragWall(problem, before, handle, to, pixel);
        break;
    case Probe: // It is no part of the problem.
    case Sign:  // Moved, it would no longer be a sign condition. It can only be removed.
        break;
    }
}

std::optional<Handle> curvedWallAt(const Problem& problem, const Point2& point, double reach) {
    std::optional<Handle> nearest;
    for (const Wall& wall : wallsOf(problem)) {
        if (const double distance = distanceToWall(wall, point); wall.curved && distance < reach) {
            reach = distance;
            nearest = {WallMiddle, wall.id.index, 1, point};
        }
    }
    return nearest;
}

void addWall(Problem& problem, const Point2& point, double pixel) {
    const Point2 away = point - toDoubles(problem.settings.start);
    const auto simple = wholeDirection(away.isZero(0) ? Point2(1, 1) : away, 0.17, 3);
    std::vector<Constraint> walls = problem.constraints;
    walls.push_back(wallThrough(point, simple ? Point2(toDoubles(*simple)) : away, Relation::LessOrEqual,
                                2 * slack * pixel));
    setConstraints(problem, walls, problem.nonNegative);
}

void removeWall(Problem& problem, const Handle& handle) {
    std::vector<Constraint> walls = problem.constraints;
    std::vector<bool> nonNegative = problem.nonNegative;
    if (handle.kind == Sign) {
        nonNegative[handle.index] = false;
    } else {
        walls.erase(walls.begin() + handle.index);
    }
    setConstraints(problem, walls, nonNegative);
}

} // namespace zigzag
