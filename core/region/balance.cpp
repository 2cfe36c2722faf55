#include "core/region/balance.h"

#include "core/math/scaled_number.h"
#include "core/region/flat_projection.h"

#include <algorithm>

namespace zigzag {

// By Moreau's decomposition, the leftover is the feasible direction that is nearest to −∇f.
Balance balanceOn(const std::vector<Wall>& holding, const Vector& x, const Vector& downhill) {
    Balance balance{{}, downhill};
    std::vector<Wall> cone;
    cone.reserve(holding.size());
    for (const Wall& wall : holding) {
        Vector normal = wall.normalAt(x);
        cone.push_back({wall.id, isFinite(normal) ? normal : Vector(x.size()), 0, wall.isEquality});
        balance.active.push_back({wall.id, std::move(normal), zeroLike(downhill[0])});
    }
    const auto nearest = projectOnFlatWalls(cone, downhill, [] { return false; });
    if (const auto* point = std::get_if<NearestPoint>(&nearest)) {
        balance.leftover = point->x;
        for (std::size_t i = 0; i < cone.size(); ++i) {
            balance.active[i].multiplier += point->multipliers[static_cast<Index>(i)];
        }
    }
    return balance;
}

std::vector<ActiveConstraint> activeAtEnd(const std::vector<Wall>& walls, const Vector& x,
                                          const Vector& downhill) {
    Balance on = balanceOn(wallsAt(walls, x), x, downhill);
    if (norm(on.leftover) <= 1e-5 * norm(downhill)) {
        return std::move(on.active);
    }
    Balance close = balanceOn(wallsAt(walls, x, 1e-5 * (1 + norm(x))), x, downhill);
    std::erase_if(close.active, [&](const ActiveConstraint& each) {
        return each.multiplier.isZero() &&
               std::none_of(on.active.begin(), on.active.end(), [&](const ActiveConstraint& other) {
                   return other.constraint == each.constraint;
               });
    });
    return std::move(close.active);
}

bool hasClearlyNegativeMultiplier(const std::vector<Wall>& holding, const Vector& x, const Vector& downhill,
                                  double leastSlope) {
    std::vector<Wall> face = holding;
    for (Wall& wall : face) {
        wall.isEquality = true;
    }
    const Vector rough = inexact(downhill);
    const double leaving = norm(balanceOn(holding, x, rough).leftover - balanceOn(face, x, rough).leftover);
    return leaving > std::max(1e-3 * norm(downhill), leastSlope);
}

bool areDependent(const std::vector<ActiveConstraint>& active) {
    std::vector<Eigen::VectorXd> units;
    for (const ActiveConstraint& each : active) {
        Eigen::VectorXd rest = toDoubles(each.normal).stableNormalized();
        for (const Eigen::VectorXd& unit : units) {
            rest -= unit * unit.dot(rest);
        }
        if (rest.norm() < 1e-5) {
            return true;
        }
        units.push_back(rest.normalized());
    }
    return false;
}

} // namespace zigzag
