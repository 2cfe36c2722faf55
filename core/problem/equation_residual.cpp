#include "core/problem/equation_residual.h"

#include "core/math/scaled_number.h"
#include "core/math/vector_of.h"

namespace zigzag {

Vector EquationResidual::at(const Vector& x) const {
    return vectorOf(std::ssize(squares_), [&](Index i) { return squares_[i].base.value(x); });
}

Matrix EquationResidual::jacobian(const Vector& x) const {
    Matrix j(std::ssize(squares_), x.size());
    for (Index i = 0; i < j.rows(); ++i) {
        j.row(i) = squares_[i].base.gradient(x).transpose();
    }
    return j;
}

bool EquationResidual::isZeroToRounding(const Vector& x) const {
    const Eigen::ArrayXd noise =
        4 * roundingNoise * norm(x, Norm::Maximum) * toDoubles(jacobian(x)).cwiseAbs().rowwise().sum();
    return noise.allFinite() && (toDoubles(at(x)).array().abs() <= noise).all();
}

} // namespace zigzag
