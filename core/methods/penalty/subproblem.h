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

    struct Minimiser {
        Vector x;
        Vector multipliers;
        bool isRough = false; ///< The descent was still creeping on.
    };

    /// The local minimiser that descent from x leads to, in fractions where they serve. Nothing if there is
    /// none. `guess` holds rough multipliers.
    std::optional<Minimiser> minimiser(const Vector& x, const Vector& guess, Cost& cost,
                                       const Cancelled& cancelled) const;

private:
    WallTerm term(std::size_t place, double c) const;
    Descent descendFrom(const Eigen::VectorXd& x, Cost& cost, const Cancelled& cancelled) const;
    Descent descendPatiently(const Eigen::VectorXd& x, Cost& cost, const Cancelled& cancelled) const;
    /// For each wall, 1/w, where w is the most weight that doubles can bear beside f. It is 0 if they bear ρ.
    Eigen::VectorXd softnessAt(const Eigen::VectorXd& x, const Eigen::VectorXd& multipliers) const;
    /// The function with each weight softened, and shifted so that its minimiser stays if these are its
    /// multipliers.
    Subproblem softened(const Eigen::VectorXd& softness, const Eigen::VectorXd& multipliers) const;
    Eigen::VectorXd fittedMultipliers(const Eigen::VectorXd& x) const;
    Vector exactMultipliers(const Vector& x) const;
    std::optional<Vector> inFractions(const Vector& roughMultipliers, const Eigen::VectorXd& rough,
                                      const Vector& from) const;

    const Objective& f_;
    const std::vector<Wall>& walls_;
    Weights weights_;
    Eigen::VectorXd wallWeights_; ///< Each is ρ, unless the function has been softened.
    Eigen::VectorXd shifts_;
};

} // namespace zigzag::penalty
