#pragma once

#include "core/problem/standard_form.h"
#include "core/run/run.h"

#include <memory>
#include <optional>
#include <vector>

namespace zigzag {

/// A constraint as c(x) ≤ 0 or c(x) = 0 in the user's variables, unscaled. A flat one has
/// c = normal · x − bound, and a curved one c = side · (left − right) − bound.
struct Wall {
    /// A point in doubles is on a wall if it misses it by no more than this, relative to the terms of c.
    static constexpr double onWall = 1e-13;

    ConstraintId id;
    Vector normal;
    Number bound;
    bool isEquality = false;
    std::shared_ptr<const CurvedSides> curved;
    int side = 1;

    /// c(x), and 0 if that is zero to rounding. Not finite where c is undefined.
    Number excess(const Vector& x) const;
    /// By how much x breaks it.
    Number violation(const Vector& x) const;
    /// ∇c(x).
    Vector normalAt(const Vector& x) const;
    double value(const Eigen::VectorXd& x) const;
    FirstOrder firstOrder(const Eigen::VectorXd& x) const;
    /// ∇²c(x), with 0 for what is not finite.
    Eigen::MatrixXd hessian(const Eigen::VectorXd& x) const;
    /// The variable, if this is a flat wall on one variable alone.
    std::optional<Index> boundVariable() const;
};

/// The constraints in the order typed, and then the sign conditions. Their numbers count from 1 in this
/// order.
std::vector<Wall> wallsOf(const Problem& problem);

/// The place of a constraint among `wallsOf`.
Index placeOf(ConstraintId wall, const Problem& problem);

/// The variable of the standard form that is zero on a wall. An equality has none.
std::optional<Index> variableOn(ConstraintId wall, const StandardForm& form);

/// The wall on which a sign-bound variable of the standard form is zero.
ConstraintId wallOf(Index variable, const StandardForm& form);

bool isInside(const std::vector<Wall>& walls, const Vector& x);
bool areFlat(const std::vector<Wall>& walls);

/// The equalities, and the inequalities that x is on, beyond, or within about `distance` of.
std::vector<Wall> wallsAt(std::vector<Wall> walls, const Vector& x, double distance = 0);

} // namespace zigzag
