#include "core/math/quadratic.h"

#include <algorithm>

namespace zigzag {

Quadratic::Quadratic(Matrix a, Vector b, Number c)
    : a_(std::move(a)), b_(std::move(b)), c_(std::move(c)), aAsDoubles_(toDoubles(a_)) {}

Vector Quadratic::times(const Vector& v) const {
    // In a small problem, an entry of Av that no double touches stays a fraction.
    constexpr Index smallSize = 12;
    const auto isFraction = [](const Number& entry) { return entry.isExact() && !entry.isZero(); };
    if (isExact(v) || (size() <= smallSize && std::any_of(v.begin(), v.end(), isFraction))) {
        return product(a_, v);
    }
    return inexactVector(aAsDoubles_ * toDoubles(v));
}

Vector Quadratic::residual(const Vector& x) const {
    return b_ - times(x);
}

Number Quadratic::value(const Vector& x) const {
    return dot(x, times(x)) / 2 - dot(b_, x) + c_;
}

bool Quadratic::isLinear() const {
    return (aAsDoubles_.array() == 0).all();
}

Quadratic Quadratic::negated() const {
    return {-a_, -b_, -c_};
}

Quadratic Quadratic::symmetrised() const {
    Matrix s = a_;
    for (Index i = 0; i < size(); ++i) {
        for (Index j = 0; j < i; ++j) {
            if (a_(i, j) != a_(j, i)) {
                s(i, j) = s(j, i) = a_(i, j) / 2 + a_(j, i) / 2;
            }
        }
    }
    return {std::move(s), b_, c_};
}

} // namespace zigzag
