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

/// Whether a run with this status ends at a point that is worth holding against the KKT conditions.
constexpr bool endsAtPoint(Status status) {
    return status == Status::Converged || status == Status::Stalled || status == Status::IterationLimit;
}

/// The constraints that hold a point at which a run has ended. One that it is still closing in on counts too.
std::vector<ActiveConstraint> activeAtEnd(const std::vector<Wall>& walls, const Vector& x,
                                          const Vector& downhill);

/// Whether f falls plainly faster off these walls than along them, and by more than the least slope.
bool hasClearlyNegativeMultiplier(const std::vector<Wall>& holding, const Vector& x, const Vector& downhill,
                                  double leastSlope = 1e-6);

/// Whether the normals are dependent or nearly so, whatever their lengths. One that is zero is.
bool areDependent(const std::vector<ActiveConstraint>& active);

} // namespace zigzag
