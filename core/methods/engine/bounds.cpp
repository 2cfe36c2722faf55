#include "core/methods/engine/bounds.h"

#include "core/region/flat_projection.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Bounds::Bounds(const Problem& problem, const StandardForm& form)
    : form_(form), walls_(wallsOf(problem)), userVariables_(form.userVariables) {
    std::erase_if(walls_, [](const Wall& wall) { return wall.curved != nullptr; });
    for (const Wall& wall : walls_) {
        if (const auto j = wall.boundVariable(); j && !wall.isEquality) {
            bounds_.push_back(
                {*j, *variableOn(wall.id, form), wall.bound / wall.normal[*j], -wall.normal[*j].sign()});
        }
    }
}

Vector Bounds::settle(Vector x) const {
    for (const Bound& bound : bounds_) {
        if (x[bound.slack].isZero() && !x[bound.variable].isExact()) {
            x[bound.variable] = bound.value.inexact();
        }
    }
    return x;
}

std::optional<Vector> Bounds::wayOffSlantedWalls(const Vector& x) const {
    const Eigen::VectorXd user = toDoubles(Vector(x.head(userVariables_)));
    std::vector<Wall> cone;
    for (const Wall& wall : walls_) {
        if (const auto slack = variableOn(wall.id, form_); !slack || x[*slack].isZero()) {
            const bool keepsTo = wall.isEquality || wall.boundVariable();
            const double gap =
                keepsTo ? 0 : Wall::onWall * std::max(wall.firstOrder(user).size, 1e-3 * norm(wall.normal));
            cone.push_back({wall.id, inexact(wall.normal), Number(-gap), keepsTo});
        }
    }
    if (std::all_of(cone.begin(), cone.end(), [](const Wall& wall) { return wall.isEquality; })) {
        return std::nullopt;
    }
    auto nearest = projectOnFlatWalls(cone, inexact(Vector(userVariables_)), [] { return false; });
    auto* way = std::get_if<NearestPoint>(&nearest);
    if (way == nullptr) {
        return std::nullopt;
    }
    for (const Bound& bound : bounds_) {
        way->x[bound.variable] *= x[bound.slack].isZero() ? 0 : 1;
    }
    return std::move(way->x);
}

Point Bounds::evaluate(const Evaluator& evaluator, const Vector& x) const {
    const Vector user = x.head(userVariables_);
    Point point = evaluateOnBounds(evaluator, user, x);
    // By the luck of rounding, a slope that is infinite on the wall may come out merely large.
    const bool isSound = point.defined && norm(point.residual) < 1e6;
    const auto way = evaluator.quadratic() || isSound ? std::nullopt : wayOffSlantedWalls(x);
    if (!way) {
        return point;
    }
    const auto beside = [&](double gaps) {
        return evaluateOnBounds(evaluator, along(user, Number(gaps), *way), x);
    };
    Point close = beside(1);
    const Point middle = beside(30);
    const double first = (middle.f - close.f).toDouble();
    const double second = (beside(900).f - middle.f).toDouble();
    const bool hasLimit = point.f.isFinite() ||
                          std::abs(first) <= 0.7 * std::abs(second) + 1e-12 * std::abs(close.f.toDouble());
    const bool isSteep = norm(close.residual) > 1.05 * norm(middle.residual);
    if (!close.defined || !hasLimit || (isSteep ? dot(close.residual, *way).sign() > 0 : point.defined)) {
        return point;
    }
    // Aitken's extrapolation, which is exact for a power of the gap.
    const double remainder = isSteep && second > first ? first * first / (second - first) : 0;
    close.f = point.f.isFinite() && !point.defined ? point.f : close.f - Number(remainder);
    return close;
}

Point Bounds::evaluateOnBounds(const Evaluator& evaluator, const Vector& user, const Vector& x) const {
    Point point = evaluator.at(user);
    if (point.defined || evaluator.quadratic()) {
        return point;
    }
    std::vector<Bound> steep = bounds_;
    std::erase_if(steep, [&](const Bound& bound) {
        return !x[bound.slack].isZero() || point.residual[bound.variable].isFinite();
    });
    const auto beside = [&](double gaps) {
        Vector moved = point.x;
        for (const Bound& bound : steep) {
            const double gap = std::max(besideWall, roundingNoise * std::abs(bound.value.toDouble()));
            moved[bound.variable] = bound.value + Number(bound.inward * gaps * gap);
        }
        return evaluator.at(moved);
    };
    const Point close = beside(1);
    const double drift = std::abs((close.f - beside(1e3).f).toDouble());
    const bool hasLimit = point.f.isFinite() || drift <= 1e-9 * (1 + std::abs(close.f.toDouble()));
    const bool fallsTowardsBounds = std::none_of(steep.begin(), steep.end(), [&](const Bound& bound) {
        return close.residual[bound.variable].sign() == bound.inward;
    });
    if (!close.defined || !hasLimit || !fallsTowardsBounds) {
        return point;
    }
    return {point.x, point.f.isFinite() ? point.f : close.f, close.residual};
}

} // namespace zigzag
