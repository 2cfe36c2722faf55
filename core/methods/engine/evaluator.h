#pragma once

#include "core/math/packed_symmetric.h"
#include "core/math/scaled_number.h"
#include "core/problem/diagnosis.h"
#include "core/run/step.h"

namespace zigzag {

/// Stands for 0 where f or its gradient has only a limit there, as x·log x and √x do.
constexpr double besideWall = 1e-200;

/// A point with the minimised f and its downhill direction there.
struct Point {
    Vector x;
    Number f;
    Vector residual; ///< r = −∇f, or b − Ax.

    /// The value of a quadratic may overflow where its residual is sound, so that does not count.
    bool defined = true;
    std::optional<double> residualSquare; ///< rᵀr, where it came for nothing and is well in range.
};

/// h = Ad with the curvature dᵀh, scaled so that neither leaves the range of a double.
struct ScaledProduct {
    Vector mantissa;        ///< Ad · 2⁻ᵉ.
    int exponent = 0;       ///< e, which is 0 unless Ad would leave the range of a double.
    ScaledNumber curvature; ///< dᵀAd, and 0 if it is zero to rounding.
    /// Ad in the place of `mantissa`, for a long vector of doubles. That is left out of the record, as it
    /// takes less time to work out again than to keep.
    Eigen::VectorXd plain;

    /// The record of the step α = slope / curvature.
    ExactLength record(const ScaledNumber& slope) const;
};

/// uᵀh.
ScaledNumber scaledDot(const Vector& u, const ScaledProduct& h);

/// The minimised f as the steppers see it, with a measure of the rounding in what it gives.
class Evaluator {
public:
    /// A system keeps its A as written. Only the symmetric part counts where f is minimised.
    enum class Reading { System, Minimisation };

    /// It refers to the problem.
    Evaluator(const Problem& problem, const std::optional<Diagnosis>& diagnosis, Reading reading);

    bool isSystem() const { return reading_ == Reading::System; }
    const Objective& objective() const { return changed_ ? *changed_ : typed_; }
    const std::optional<Quadratic>& quadratic() const { return objective().quadratic(); }
    /// A value of the minimised f as one of the f that was typed.
    Number asTyped(const Number& f) const { return maximised_ ? -f : f; }

    Point at(Vector x) const;
    /// f alone, from the formula as typed where there is one. Not finite where it is undefined.
    Number value(const Vector& x) const;
    /// f(x + p) − f(x), with its digits even where the two values agree to the last bit. Not finite where f
    /// is undefined.
    Number rise(const Point& from, const Vector& p) const;
    /// x ← x + αd and r ← r − αh, with the f that follows. Quadratics only.
    Point advanced(Point point, const Number& alpha, const Vector& d, const ScaledProduct& h) const;
    /// Quadratics only.
    ScaledProduct timesA(const Vector& d) const;

    /// How far rounding can move each entry of the gradient at a point whose entries have these sizes.
    Eigen::VectorXd gradientNoise(const Eigen::VectorXd& x, const Eigen::VectorXd& sizes) const;
    /// ‖b‖, or 0 unless f is quadratic.
    double sizeOfB() const { return normOfDoubles(sizesOfB_); }
    /// A cheap upper bound for every entry of `gradientNoise`. Quadratics only.
    double noiseCeiling(double size) const;

private:
    /// The point of a quadratic whose residual is known, at no cost in products.
    Point withResidual(Vector x, Vector residual) const;

    Reading reading_;
    bool maximised_;
    bool definite_;
    const Objective& typed_;
    std::optional<Objective> changed_; ///< Negated or symmetrised, where it has to be.
    std::optional<PackedSymmetric>
        packed_; ///< A, if it is symmetric, definite and large enough to gain by it.
    Eigen::VectorXd sizesOfB_;
    Eigen::VectorXd rowSums_; ///< Of |A|.
};

} // namespace zigzag
