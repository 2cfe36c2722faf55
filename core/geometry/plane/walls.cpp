#include "core/geometry/plane/walls.h"

#include "core/problem/standard_form.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

double WallShape::excess(const Eigen::VectorXd& x) const {
    return curved ? side * curved->difference.value(x) : normal.dot(x) - offset;
}

Eigen::VectorXd WallShape::normalAt(const Eigen::VectorXd& x) const {
    return curved ? Eigen::VectorXd(side * curved->difference.firstOrder(x).gradient) : normal;
}

double WallShape::distanceTo(const Eigen::VectorXd& x) const {
    const double size = std::abs(excess(x));
    return size == 0 ? 0 : size / normalAt(x).stableNorm();
}

std::size_t WallShape::cost() const {
    return curved ? curved->difference.nodes().size() : 1;
}

bool anyIsCurved(const std::vector<WallShape>& walls) {
    return std::any_of(walls.begin(), walls.end(),
                       [](const WallShape& wall) { return wall.curved != nullptr; });
}

std::vector<WallShape> wallShapes(const Problem& problem, const StandardForm& form) {
    std::vector<WallShape> walls;
    for (Index row = 0; row < std::ssize(problem.constraints); ++row) {
        const Constraint& constraint = problem.constraints[row];
        const double length = norm(constraint.coefficients);
        const int side = constraint.relation == Relation::GreaterOrEqual ? -1 : 1;
        const double scale = side * (length > 0 ? length : 1);
        walls.push_back({toDoubles(constraint.coefficients) / scale, constraint.bound.toDouble() / scale,
                         form.slackVariable[row], row, constraint.curved, side});
    }
    for (Index variable = 0; variable < problem.size(); ++variable) {
        if (problem.nonNegative[variable]) {
            walls.push_back({-Eigen::VectorXd::Unit(problem.size(), variable), 0, variable, std::nullopt});
        }
    }
    return walls;
}

RegionSection sectionOf(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box) {
    // Every side is widened by a hair, so that a region that is only a segment or a point survives rounding.
    const double hair = 1e-9 * box.size().sum() + 1e-14 * box.centre().cwiseAbs().sum();
    const double planeScale = plane.axes.cwiseAbs().maxCoeff();
    RegionSection section{cornersOf(box), {}};
    std::vector<HalfPlane> sides;
    for (std::size_t index = 0; index < walls.size(); ++index) {
        const WallShape& wall = walls[index];
        const Point2 normal = plane.axes.transpose().lazyProduct(wall.normal);
        const double room = wall.offset - wall.normal.dot(plane.origin);
        const double length = normal.hypotNorm();
        if (length <= 1e-10 * planeScale) { // The wall is parallel to the plane.
            const double rounding = hair * planeScale + 1e-12 * plane.origin.cwiseAbs().sum();
            if (room < -rounding || (wall.isEquality() && room > rounding)) {
                sides.push_back({Point2::Zero(), -1});
            }
            continue;
        }
        const HalfPlane side{normal / length, room / length};
        sides.push_back({side.normal, side.offset + hair});
        if (wall.isEquality()) {
            sides.push_back({-side.normal, -side.offset + hair});
        }
        if (const auto line = boundaryWithin(side, box)) {
            section.traces.push_back({index, side.normal, *line, line});
        }
    }
    for (const HalfPlane& side : sides) {
        section.polygon = clipPolygon(section.polygon, side);
        for (WallTrace& trace : section.traces) {
            if (trace.edge) {
                trace.edge = clipSegment(*trace.edge, side);
            }
        }
    }
    return section;
}

} // namespace zigzag
