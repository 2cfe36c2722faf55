#pragma once

#include "core/region/walls.h"

namespace zigzag {

/// −∇f = Σ multiplier · normal + leftover, with no inequality's multiplier negative and the leftover as short
/// as it can be. The leftover is the steepest feasible direction, and is zero at a KKT point.
struct Balance {
    std::vector<ActiveConstraint> active;
    Vector leftover;
};

/// Splits `downhill` at x among the normals of the walls that hold x there.
Balance balanceOn(const std::vector<Wall>& holding, const Vector& x, const Vector& downhill);

} // namespace zigzag
