#include "core/math/scaled_number.h"

#include "core/math/vector_of.h"

#include <cmath>

namespace zigzag {

Number ScaledNumber::value() const {
    return exponent == 0 ? mantissa : Number(std::ldexp(mantissa.toDouble(), exponent));
}

ScaledNumber scaledDot(const Vector& a, const Vector& b) {
    Number plain = dot(a, b);
    if (plain.isExact() || isWellInRange(plain.toDouble())) {
        return {std::move(plain)};
    }
    return rescaledDot(toDoubles(a), toDoubles(b));
}

ScaledNumber rescaledDot(const Eigen::VectorXd& a, const Eigen::VectorXd& b) {
    const int leftExponent = binaryExponent(a);
    const int rightExponent = binaryExponent(b);
    return {Number(timesPowerOfTwo(a, -leftExponent).dot(timesPowerOfTwo(b, -rightExponent))),
            leftExponent + rightExponent};
}

Number operator/(const ScaledNumber& numerator, const ScaledNumber& denominator) {
    return ScaledNumber{numerator.mantissa / denominator.mantissa, numerator.exponent - denominator.exponent}
        .value();
}

int binaryExponent(const Eigen::VectorXd& v) {
    int exponent = 0;
    if (v.allFinite()) {
        std::frexp(v.lpNorm<Eigen::Infinity>(), &exponent);
    }
    return exponent;
}

Eigen::VectorXd timesPowerOfTwo(const Eigen::VectorXd& v, int exponent) {
    return v.unaryExpr([exponent](double entry) { return std::ldexp(entry, exponent); });
}

bool isWellInRange(double size) {
    return std::abs(size) > 1e-140 && std::abs(size) < 1e140;
}

Number zeroLike(const Number& other) {
    return other.isExact() ? Number() : Number(0.0);
}

bool isClearlyLess(const Number& a, const Number& b) {
    return a.isExact() && b.isExact() ? a < b
                                      : a.toDouble() + tieWidth * std::abs(a.toDouble()) < b.toDouble();
}

Vector along(const Vector& x, const Number& alpha, const Vector& d) {
    if (alpha.isExact()) {
        return vectorOf(x.size(), [&](Index i) { return x[i] + alpha * d[i]; });
    }
    return vectorOf(x.size(), [from = x.data(), length = alpha.toDouble(), towards = d.data()](Index i) {
        return Number(from[i].toDouble() + length * towards[i].toDouble());
    });
}

Vector inexact(Vector v) {
    for (Number& entry : v) {
        if (entry.isExact()) {
            entry = entry.inexact();
        }
    }
    return v;
}

Vector allExactOrAllInexact(Vector v) {
    return isExact(v) ? std::move(v) : inexact(std::move(v));
}

} // namespace zigzag
