#include "core/math/spectrum.h"
#include "core/methods/splitting/parts.h"

#include <cmath>

namespace zigzag::splitting {

// With b = 0 a sweep is just T.
Matrix Sweep::iterationMatrix(const Matrix& a) const {
    const Index n = a.rows();
    Matrix t(n, n);
    for (Index j = 0; j < n; ++j) {
        t.col(j) = (*this)(a, Vector(n), Vector::Unit(n, j));
    }
    return t;
}

std::optional<double> Sweep::spectralRadius(const Matrix& a) const {
    // Scaling the variables so that the diagonal is ±1 changes no eigenvalue, and keeps T's entries of one
    // size.
    const Eigen::MatrixXd entries = toDoubles(a);
    const Eigen::VectorXd scale = entries.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse();
    const Matrix scaled = inexactMatrix(scale.asDiagonal() * entries * scale.asDiagonal());
    return zigzag::spectralRadius(toDoubles(iterationMatrix(scaled)));
}

} // namespace zigzag::splitting
