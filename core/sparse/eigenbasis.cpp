#include "core/sparse/eigenbasis.h"

#include <Eigen/Householder>

#include <cmath>

namespace zigzag {

// Householder's reduction; Golub and Van Loan, algorithm 8.3.1.
std::optional<Eigenbasis> Eigenbasis::of(Eigen::MatrixXd symmetric, const Proceed& proceed) {
    if (!symmetric.allFinite()) {
        return std::nullopt;
    }
    const Index n = symmetric.rows();
    const double scale = std::exp2(std::logb(std::max(symmetric.cwiseAbs().maxCoeff(), 1e-300)));
    Eigenbasis basis;
    Eigen::MatrixXd& a = basis.normals_ = std::move(symmetric);
    a /= scale;
    basis.weights_.setZero(n);
    basis.reduced_.beside.setZero(n);
    for (Index i = 0; i + 1 < n; ++i) {
        const Index m = n - i - 1;
        if (!proceed(1 - std::pow(static_cast<double>(m) / static_cast<double>(n), 3))) {
            return std::nullopt;
        }
        auto u = a.col(i).tail(m);
        double& tau = basis.weights_[i];
        u.makeHouseholderInPlace(tau, basis.reduced_.beside[i]);
        u[0] = 1;
        if (tau != 0) {
            auto rest = a.bottomRightCorner(m, m).selfadjointView<Eigen::Lower>();
            Eigen::VectorXd w = rest * (tau * u);
            w -= (tau / 2 * w.dot(u)) * u;
            rest.rankUpdate(u, w, -1);
        }
    }
    basis.reduced_.diagonal = a.diagonal();
    basis.values_ = basis.reduced_.eigenvalues() * scale;
    return basis;
}

Eigen::VectorXd Eigenbasis::coordinatesOf(Eigen::VectorXd v) const {
    for (Index i = 0; i + 1 < v.size(); ++i) {
        const Index m = v.size() - i - 1;
        const auto u = normals_.col(i).tail(m);
        v.tail(m) -= (weights_[i] * u.dot(v.tail(m))) * u;
    }
    reduced_.eigenvalues(&v);
    return v;
}

} // namespace zigzag
