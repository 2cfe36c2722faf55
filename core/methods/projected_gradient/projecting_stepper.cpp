#include "core/methods/projected_gradient/projecting_stepper.h"

#include "core/region/local_minimum.h"

namespace zigzag::projected_gradient {

std::optional<Vector> ProjectingStepper::projection(const Vector& y) const {
    const Vector uniform = allExactOrAllInexact(y);
    return isFinite(uniform) ? nearestTo(uniform) : std::nullopt;
}

std::optional<Vector> ProjectingStepper::nearestTo(const Vector& y) const {
    if (isInside(walls(), y) && (isExact(y) || active().empty())) {
        return y;
    }
    if (areFlat(walls())) {
        auto nearest = projectOnFlatWalls(walls(), y, task().cancelled);
        auto* point = std::get_if<NearestPoint>(&nearest);
        return point != nullptr ? std::optional(std::move(point->x)) : std::nullopt;
    }
    // x is feasible, so a point that is further away is not the nearest.
    const Eigen::VectorXd from = toDoubles(y);
    for (const Eigen::VectorXd& seed : {from, toDoubles(x())}) {
        const auto point = localMinimum(halfSquaredDistanceFrom(from), walls(), seed, task().cancelled);
        if (point && (*point - from).norm() <= norm(y - x()) + 1e-11 * from.norm()) {
            return inexactVector(*point);
        }
    }
    return std::nullopt;
}

Vector ProjectingStepper::changeTo(const Vector& target, const Number& s) const {
    Vector d = allExactOrAllInexact(target - x());
    const bool isNoise = !isExact(d) && norm(d) <= s.toDouble() * slopeNoise();
    d *= Number(isNoise ? 0 : 1);
    return d;
}

bool ProjectingStepper::isLostInRounding(const Number& s) const {
    return s.toDouble() * norm(gradient()) <= 4 * roundingNoise * norm(x());
}

bool ProjectingStepper::passes(const Number& s, const Number& margin) {
    // Both points are on their walls only to rounding, across which f has a slope. Where that hides the
    // verdict, an s will do that is below the last which plainly passed.
    const double noise = margin.isExact() ? 0 : roundingNoise * norm(gradient()) * norm(x());
    if (abs(margin).toDouble() < noise) {
        return s < lastPassed_;
    }
    lastPassed_ = margin.sign() >= 0 ? s : lastPassed_;
    return margin.sign() >= 0;
}

} // namespace zigzag::projected_gradient
