#pragma once

#include "core/problem/problem.h"

namespace zigzag {

/// The vector F whose weighted squares add up to f, with its Jacobian.
class EquationResidual {
public:
    /// For a problem that has `squaresOf`.
    explicit EquationResidual(const Problem& problem) : squares_(squaresOf(problem)) {}

    const std::vector<Square>& squares() const { return squares_; }
    Vector at(const Vector& x) const;
    Matrix jacobian(const Vector& x) const;
    /// Whether F is no larger than moving x by a rounding can make it.
    bool isZeroToRounding(const Vector& x) const;

private:
    std::vector<Square> squares_;
};

} // namespace zigzag
