#pragma once

#include "core/math/vector.h"

namespace zigzag {

/// f(x) = ½xᵀAx − bᵀx + c. A is kept as given, so it need not be symmetric.
class Quadratic {
public:
    Quadratic() = default;
    Quadratic(Matrix a, Vector b, Number c = {});

    Index size() const { return b_.size(); }
    const Matrix& a() const { return a_; }
    const Vector& b() const { return b_; }
    const Number& c() const { return c_; }
    const Eigen::MatrixXd& aAsDoubles() const { return aAsDoubles_; }

    /// Av. The methods touch A only through this; once v is inexact it runs at the speed of plain doubles.
    Vector times(const Vector& v) const;
    /// b − Ax.
    Vector residual(const Vector& x) const;
    Number value(const Vector& x) const;

    bool isLinear() const;
    Quadratic negated() const;
    /// The same f, with (A + Aᵀ)/2 for A.
    Quadratic symmetrised() const;

private:
    Matrix a_;
    Vector b_;
    Number c_;
    Eigen::MatrixXd aAsDoubles_;
};

} // namespace zigzag
