#pragma once

#include "core/math/vector.h"

#include <cmath>
#include <limits>

namespace zigzag {

/// The most that a few roundings leave of a sum that should be zero, relative to the sizes of its terms.
constexpr double roundingNoise = 8 * std::numeric_limits<double>::epsilon();

/// mantissa · 2^exponent. An inner product such as dᵀAd can leave the range of a double while the quotient
/// that it is wanted for does not.
struct ScaledNumber {
    Number mantissa;
    int exponent = 0;

    /// As a plain number, which may overflow or underflow.
    Number value() const;
    int sign() const { return mantissa.sign(); }
};

ScaledNumber scaledDot(const Vector& a, const Vector& b);
/// For when the plain aᵀb has turned out not to be well in range.
ScaledNumber rescaledDot(const Eigen::VectorXd& a, const Eigen::VectorXd& b);
Number operator/(const ScaledNumber& numerator, const ScaledNumber& denominator);

/// The e for which the largest entry of v · 2⁻ᵉ lies in [½, 1).
int binaryExponent(const Eigen::VectorXd& v);
/// v · 2ᵉ, which involves no rounding.
Eigen::VectorXd timesPowerOfTwo(const Eigen::VectorXd& v, int exponent);
/// Whether a result of this size is far from both overflow and underflow.
bool isWellInRange(double size);

/// 0, exact only if `other` is.
Number zeroLike(const Number& other);
/// a − b, and 0 where that is all rounding. The margin allows for the pivots that a and b have been through.
inline Number cancellingDifference(const Number& a, const Number& b) {
    Number result = a - b;
    const bool cancels = !result.isExact() && std::abs(result.toDouble()) <= 1e-11 * std::abs(a.toDouble());
    return cancels ? Number(0.0) : result;
}

/// In doubles, ratios and rooms within this relative distance tie.
constexpr double tieWidth = 1e-12;

/// a < b, and in doubles by more than a tie.
bool isClearlyLess(const Number& a, const Number& b);

/// x + αd.
Vector along(const Vector& x, const Number& alpha, const Vector& d);
Vector inexact(Vector v);
/// Once one entry is a double, the fractions in the others only cost time.
Vector allExactOrAllInexact(Vector v);

} // namespace zigzag
