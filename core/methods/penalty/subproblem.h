#pragma once

#include "core/methods/penalty/parts.h"
#include "core/numerics/newton_descent.h"
#include "core/region/wall_terms.h"

namespace zigzag::penalty {

/// The function that one step minimises: f with a term for each constraint. It refers to f and the walls.
class Subproblem {
public:
    Subproblem(const Objective& f, const std::vector<Wall>& walls, Weights weights);

    /// Not finite where it is undefined.
    double value(const Eigen::VectorXd& x) const;
    /// Orthonormal columns along the equalities, for a barrier, which keeps to them.
    std::optional<Eigen::MatrixXd> freeDirections() const;

    /// The local minimiser that descent from x leads to, in fractions where they serve. Nothing if there is
    /// none.
    std::optional<Vector> minimiser(const Vector& x, Cost& cost, const Cancelled& cancelled) const;
    /// Those that belong to a minimiser.
    Vector multipliers(const Vector& x, const Vector& gradient) const;

private:
    WallTerm term(std::size_t place, double c) const;
    Descent descendFrom(const Eigen::VectorXd& x, Cost& cost, const Cancelled& cancelled) const;
    Vector exactMultipliers(const Vector& x) const;
    std::optional<Vector> inFractions(const Eigen::VectorXd& rough, const Vector& from) const;

    const Objective& f_;
    const std::vector<Wall>& walls_;
    Weights weights_;
};

} // namespace zigzag::penalty
