#pragma once

#include "core/methods/engine/method.h"
#include "core/region/walls.h"

namespace zigzag::reduced_gradient {

/// The curve of a step on curved constraints (Abadie and Carpentier, 1969). The non-basic variables move by
/// αΔx_N, and Newton's method on h = 0 brings the basic ones back from the tangent. Its points and tangents
/// hold all variables of the standard form.
class ConstraintCurve {
public:
    /// How far the curve can be followed.
    struct Reach {
        enum class End {
            Limit,
            Wall,    ///< A basic variable reaches zero.
            Failure, ///< Soon after, the way back fails.
            Horizon, ///< It goes on, but has not been followed further.
            Endless,
        };

        End end = End::Limit;
        double alpha = 0;
        Index variable = 0; ///< The one at the wall.
    };

    /// The form is linearised at x, and `change` is Δx.
    ConstraintCurve(const Problem& problem, const StandardForm& form, const Vector& x,
                    const std::vector<Index>& basic, const Vector& change);

    /// Whether no curved constraint holds the point, so that the user's variables move along a line.
    bool isStraight() const { return isStraight_; }

    /// Follows it from α = 0 to the limit at most. If it bends, not far beyond where f turns upwards.
    Reach explore(const Objective& f, double limit, const Cancelled& cancelled);

    /// Nothing where the way back fails from what has been explored.
    std::optional<CurvePoint> at(double alpha) const;
    /// The same, and nothing where a sign-bound variable is negative.
    std::optional<CurvePoint> feasibleAt(double alpha) const;

    struct Correction {
        Eigen::VectorXd x;
        double miss = 0; ///< ‖h(x)‖
    };

    /// The point on the tangent, and then Newton's iterates from there for as long as they close in.
    std::vector<Correction> wayBack(double alpha) const;

private:
    struct Knot : CurvePoint {
        double alpha = 0;
        Eigen::VectorXd noise; ///< Below which a variable is zero to rounding.
        int orientation = 0;   ///< The sign of det A_B, which changes only beyond a fold.
    };

    /// The rows that hold the point, at x.
    struct Linearisation {
        Eigen::VectorXd h;
        Eigen::MatrixXd jacobian; ///< Over the user's variables.
        double miss = 0;          ///< The largest entry of h, relative to its terms.
    };

    Linearisation linearise(const Eigen::VectorXd& x) const;
    std::optional<Knot> knotFrom(const Knot& from, double alpha,
                                 std::vector<Correction>* corrections = nullptr) const;
    std::optional<Knot> completed(Knot knot, const Linearisation& there) const;
    const Knot& knotBefore(double alpha) const;
    /// The sign-bound basic variable that is negative at b and, by the chord from a, reaches zero first.
    std::optional<Index> firstNegative(const Knot& a, const Knot& b) const;
    /// Whether a sign-bound variable may have been negative between two points at which it is not.
    bool mayHideWall(const Knot& a, const Knot& b) const;
    Reach closeInOnWall(Knot beyond);

    const StandardForm& form_;
    Index n_;
    std::vector<Wall> walls_; ///< One for each row.
    Eigen::VectorXd change_;
    std::vector<Index> followers_;   ///< The user's basic variables.
    std::vector<Index> holdingRows_; ///< As many, with independent gradients and no basic slack.
    std::vector<Index> otherRows_;
    std::vector<Index> boundBasic_;
    std::vector<bool> isBasic_;
    bool isStraight_ = true;
    std::vector<Knot> knots_; ///< By rising α, from 0.
};

} // namespace zigzag::reduced_gradient
