#include "core/methods/engine/bounds.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Bounds::Bounds(const Problem& problem, const StandardForm& form) : userVariables_(form.userVariables) {
    const auto isUsed = [](const Number& coefficient) { return !coefficient.isZero(); };
    for (const Wall& wall : wallsOf(problem)) {
        const Vector& normal = wall.normal;
        if (!wall.isEquality && std::count_if(normal.begin(), normal.end(), isUsed) == 1) {
            const Index j = std::find_if(normal.begin(), normal.end(), isUsed) - normal.begin();
            bounds_.push_back({j, *variableOn(wall.id, form), wall.bound / normal[j], -normal[j].sign()});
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

Point Bounds::evaluate(const Evaluator& evaluator, const Vector& x) const {
    Point point = evaluator.at(x.head(userVariables_));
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
