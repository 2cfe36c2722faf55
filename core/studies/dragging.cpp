#include "core/studies/dragging.h"

#include "core/geometry/plane/round_numbers.h"
#include "core/studies/wall_points.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Vector tidyPoint(const Point2& point, double tolerance) {
    Vector tidy(2);
    tidy << tidyNumber(point.x(), tolerance), tidyNumber(point.y(), tolerance);
    return tidy;
}

std::optional<Vector> wholeDirection(const Point2& direction, double angle, int largest) {
    const Point2 steps = direction / direction.cwiseAbs().maxCoeff();
    for (int size = 1; size <= largest && steps.allFinite(); ++size) {
        const Point2 whole = (steps * size).array().round();
        if (std::abs(cross2(whole.normalized(), steps.normalized())) <= angle) {
            return tidyPoint(whole, 0.1);
        }
    }
    return std::nullopt;
}

std::vector<StartLine> startLines(const Diagnosis& diagnosis) {
    if (!diagnosis.isSpd() || diagnosis.eigenvalues.size() != 2 ||
        diagnosis.eigenvalues[0] == diagnosis.eigenvalues[1]) {
        return {};
    }
    // The worst start has a residual with equal parts along both eigenvectors: e = v₁/λ₁ ± v₂/λ₂.
    const Point2 slow = diagnosis.eigenvectors.col(0);
    const Point2 fast = diagnosis.eigenvectors.col(1);
    const double ratio = (diagnosis.eigenvalues[0] / diagnosis.eigenvalues[1]).toDouble();
    using enum StartLine::Kind;
    return {{OneStep, slow},
            {OneStep, fast},
            {WorstCase, (slow + ratio * fast).normalized()},
            {WorstCase, (slow - ratio * fast).normalized()}};
}

Vector snappedStart(const Diagnosis& diagnosis, const Point2& point, double reach, double tolerance) {
    const std::vector<StartLine> lines = startLines(diagnosis);
    if (lines.empty() || !diagnosis.centre) {
        return tidyPoint(point, tolerance);
    }
    const Point2 centre = toDoubles(*diagnosis.centre);
    const auto distanceTo = [&](const StartLine& line) {
        return std::abs(cross2(line.direction, point - centre));
    };
    const StartLine& line =
        *std::min_element(lines.begin(), lines.end(), [&](const StartLine& a, const StartLine& b) {
            return distanceTo(a) < distanceTo(b);
        });
    if (distanceTo(line) > reach) {
        return tidyPoint(point, tolerance);
    }
    const double along = line.direction.dot(point - centre);
    if (const auto whole =
            wholeDirection(line.direction, 1e-13, 1000)) { // Then the start can be exactly on the line.
        return *diagnosis.centre + *whole * tidyNumber(along / norm(*whole), tolerance / norm(*whole));
    }
    // One step must meet a tolerance of 1e-6 on a residual that κ magnifies; the worst case is not so
    // particular.
    const double kappa = diagnosis.conditionNumber.value_or(1).toDouble();
    const double accuracy = line.kind == StartLine::Kind::OneStep ? 2e-7 : 2e-2;
    return tidyPoint(centre + along * line.direction, accuracy * std::abs(along) / kappa);
}

Vector slidStart(const Problem& problem, const Point2& point, double tolerance) {
    std::vector<Wall> equalities = wallsOf(problem);
    std::erase_if(equalities, [](const Wall& wall) { return !wall.isEquality; });
    const auto slid = equalities.size() == 1 ? tidyPointOn(equalities[0], point, tolerance) : std::nullopt;
    return slid.value_or(tidyPoint(point, tolerance));
}

Quadratic centredOn(const Quadratic& f, const Vector& centre) {
    return {f.a(), f.times(centre), f.c()};
}

Matrix matrixWithAxis(const Point2& direction, double along, double across) {
    const Point2 v = direction.stableNormalized();
    const Eigen::Matrix2d wanted =
        across * Eigen::Matrix2d::Identity() + (along - across) * v * v.transpose();
    // Errors far below the smaller eigenvalue keep the matrix definite and the picture still.
    const double tolerance = 0.04 * std::min(std::abs(along), std::abs(across));
    Matrix a(2, 2);
    a << tidyNumber(wanted(0, 0), tolerance), tidyNumber(wanted(0, 1), tolerance),
        tidyNumber(wanted(0, 1), tolerance), tidyNumber(wanted(1, 1), tolerance);
    return a;
}

Constraint shiftedThrough(Constraint wall, const Point2& point, double tolerance) {
    wall.bound = tidyNumber(toDoubles(wall.coefficients).dot(point), tolerance * norm(wall.coefficients));
    return wall;
}

Constraint wallThrough(const Point2& point, const Point2& normal, Relation relation, double tolerance) {
    Constraint wall{wholeDirection(normal, 0.025, 40).value_or(tidyPoint({1, 0}, 0.1)), relation, 0};
    // One writes x + y ≥ 1, not −x − y ≤ −1.
    if (wall.coefficients[wall.coefficients[0].isZero() ? 1 : 0].sign() < 0) {
        wall.coefficients = -wall.coefficients;
        if (relation != Relation::Equal) {
            wall.relation =
                relation == Relation::LessOrEqual ? Relation::GreaterOrEqual : Relation::LessOrEqual;
        }
    }
    return shiftedThrough(wall, point, tolerance);
}

} // namespace zigzag
