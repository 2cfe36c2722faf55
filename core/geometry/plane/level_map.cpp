#include "core/geometry/plane/level_map.h"

#include "core/geometry/plane/conic_map.h"
#include "core/geometry/plane/contour_map.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/problem/objective.h"

namespace zigzag {

std::unique_ptr<LevelMap> levelMap(const Objective& f, const Plane& plane, const Viewport& viewport) {
    if (!f.quadratic()) {
        const auto valueAt = [&f, plane, x = plane.origin](const Point2& p) mutable {
            x = plane.origin + plane.axes.lazyProduct(p);
            return f.value(x);
        };
        return std::make_unique<ContourMap>(valueAt, viewport, f.expression()->nodes().size());
    }
    // Level sets belong to the symmetric part of A.
    const Eigen::MatrixXd s = f.quadratic()->aAsDoubles() / 2 + f.quadratic()->aAsDoubles().transpose() / 2;
    const Eigen::VectorXd b = toDoubles(f.quadratic()->b());
    const Eigen::VectorXd x = plane.pointAt(viewport.box.centre());
    const Eigen::VectorXd sx = s.lazyProduct(x);
    const Eigen::MatrixX2d bent = s.lazyProduct(plane.axes);
    const Eigen::VectorXd terms = s.cwiseAbs().lazyProduct(x.cwiseAbs()) + b.cwiseAbs();
    const LocalQuadratic local{.value = x.dot(sx / 2 - b) + f.quadratic()->c().toDouble(),
                               .gradient = plane.axes.transpose().lazyProduct(sx - b),
                               .hessian = plane.axes.transpose().lazyProduct(bent),
                               .gradientError = 1e-15 * plane.axes.cwiseAbs().transpose().lazyProduct(terms)};
    return std::make_unique<ConicMap>(local, viewport);
}

bool isLostInBase(double base, const Level& level) {
    return level.gap < 1e-4 * std::abs(base) && std::abs(level.height) < 1e-2 * std::abs(base);
}

Level rounded(double base, Level level, double slack) {
    const double shift = isLostInBase(base, level) ? 0 : base;
    level.height = roundNear(shift + level.height, slack * level.gap) - shift;
    return level;
}

} // namespace zigzag
