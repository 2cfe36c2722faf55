#include "core/studies/wall_points.h"

#include "core/geometry/plane/round_numbers.h"
#include "core/region/nearest_point.h"
#include "core/studies/dragging.h"

#include <cmath>
#include <limits>

namespace zigzag {
namespace {

bool isExactlyOn(const Wall& wall, const Vector& x) {
    return wall.excess(x).isZero();
}

/// The point of the wall beside `foot` that has a tidy number for one coordinate.
Vector withTidyCoordinate(const Wall& wall, const Point2& foot, Index tidy, double tolerance) {
    const Index other = 1 - tidy;
    const Point2 normal = wall.firstOrder(foot).gradient.stableNormalized();
    Vector x = tidyPoint(foot, tolerance * std::abs(normal[other]));
    if (!wall.curved) {
        x[other] = (wall.bound - wall.normal[tidy] * x[tidy]) / wall.normal[other];
        return x;
    }
    Point2 point = toDoubles(x);
    point[other] = foot[other];
    for (int k = 0; k < 12; ++k) { // Newton's method.
        const FirstOrder c = wall.firstOrder(point);
        point[other] -= c.value / c.gradient[other];
    }
    if (std::isfinite(point[other])) {
        x[other] = tidyNumber(point[other], 1e-14 * point.hypotNorm());
    }
    return x;
}

std::optional<Vector> simplePointOn(const Wall& wall) {
    for (int size = 0; size <= 20; ++size) {
        for (int i = -size; i <= size; ++i) {
            for (const Point2& halves :
                 {Point2(size, i), Point2(-size, i), Point2(i, size), Point2(i, -size)}) {
                const FirstOrder c = wall.firstOrder(halves / 2);
                if (std::abs(c.value) <= Wall::onWall * c.size && !c.gradient.isZero(0)) {
                    return tidyPoint(halves / 2, 0.01);
                }
            }
        }
    }
    return std::nullopt;
}

/// A chord from a rational point of a conic, in a direction of whole numbers, ends in another such point, as
/// (20/29, 21/29) on the unit circle.
std::optional<Vector> rationalPointOn(const Wall& wall, const Point2& foot, double tolerance) {
    const std::optional<Quadratic> conic =
        wall.curved ? wall.curved->difference.asQuadratic(2) : std::nullopt;
    const std::optional<Vector> base = conic ? simplePointOn(wall) : std::nullopt;
    if (!base) {
        return std::nullopt;
    }
    const Point2 chord = foot - Point2(toDoubles(*base));
    for (int halvings = 0; halvings < 8; ++halvings) {
        const auto d = wholeDirection(chord, std::ldexp(tolerance / chord.hypotNorm(), -halvings), 100);
        if (!d) {
            break;
        }
        // c(p + td) = t ∇c(p)·d + ½t² dᵀAd
        const Number t = -2 * dot(conic->times(*base) - conic->b(), *d) / dot(*d, conic->times(*d));
        Vector end = *base + *d * t;
        if (isExact(end) && (Point2(toDoubles(end)) - foot).hypotNorm() <= tolerance) {
            return end;
        }
    }
    return std::nullopt;
}

} // namespace

double distanceToWall(const Wall& wall, const Point2& point) {
    const FirstOrder c = wall.firstOrder(point);
    const double distance =
        std::abs(c.value) <= Wall::onWall * c.size ? 0 : std::abs(c.value) / c.gradient.hypotNorm();
    return std::isfinite(c.value) && !std::isnan(distance) ? distance
                                                           : std::numeric_limits<double>::infinity();
}

std::optional<Point2> nearestWithin(const std::vector<Wall>& walls, const Point2& point) {
    constexpr int patience = 2000;
    int asked = 0;
    const auto nearest = nearestPoint(walls, inexactVector(point), [&] { return ++asked > patience; });
    const auto* x = std::get_if<Vector>(&nearest);
    return x != nullptr && isFinite(*x) && asked <= patience ? std::optional<Point2>(toDoubles(*x))
                                                             : std::nullopt;
}

std::optional<Vector> tidyPointOn(Wall wall, const Point2& point, double tolerance) {
    wall.isEquality = true;
    const std::optional<Point2> foot = nearestWithin({wall}, point);
    if (!foot) {
        return std::nullopt;
    }
    if (Vector plain = tidyPoint(*foot, tolerance); isExactlyOn(wall, plain)) {
        return plain;
    }
    const Point2 normal = wall.firstOrder(*foot).gradient;
    const Index along = std::abs(normal[0]) <= std::abs(normal[1]) ? 0 : 1;
    const auto isShort = [&](const Number& number) {
        return tidyNumber(number.toDouble(), 1e-7 * foot->hypotNorm()) == number;
    };
    for (const Index tidy : {along, 1 - along}) {
        if (normal[1 - tidy] == 0) {
            continue;
        }
        if (Vector x = withTidyCoordinate(wall, *foot, tidy, tolerance);
            isShort(x[0]) && isShort(x[1]) && isExactlyOn(wall, x)) {
            return x;
        }
    }
    if (!wall.curved && !normal.isZero(0)) {
        return withTidyCoordinate(wall, *foot, along, tolerance);
    }
    // Failing that, no number of digits would put it exactly on the wall.
    return rationalPointOn(wall, *foot, tolerance).value_or(tidyPoint(*foot, tolerance / 8));
}

} // namespace zigzag
