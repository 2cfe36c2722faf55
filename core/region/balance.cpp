#include "core/region/balance.h"

#include "core/math/scaled_number.h"
#include "core/region/nearest_point.h"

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

} // namespace zigzag
