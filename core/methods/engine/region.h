#pragma once

#include "core/run/solution.h"

#include <variant>

namespace zigzag {

/// normal · x ≤ bound, or = bound, in the user's variables.
struct Wall {
    ConstraintId id;
    Vector normal;
    Number bound;
    bool isEquality = false;

    /// normal · x − bound, and 0 if that is zero to rounding.
    Number excess(const Vector& x) const;
};

/// The constraints in the order typed, and then the sign conditions.
std::vector<Wall> wallsOf(const Problem& problem);
/// The variable of the standard form that is zero on a wall. An equality has none.
std::optional<Index> variableOn(ConstraintId wall, const StandardForm& form);
bool isInside(const std::vector<Wall>& walls, const Vector& x);

/// Constraints that cannot hold together, although they can without any one of them.
using Conflict = std::vector<ConstraintId>;

/// The point within the walls that is nearest to x, exact while the fractions last.
std::variant<Vector, Conflict> nearestPoint(const std::vector<Wall>& walls, const Vector& x,
                                            const Cancelled& cancelled);

} // namespace zigzag
