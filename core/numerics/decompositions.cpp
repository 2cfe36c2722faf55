#include "core/numerics/decompositions.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/QR>

namespace zigzag {
namespace {

/// What brings each row to the size 1.
Eigen::VectorXd rowScales(const Eigen::MatrixXd& a) {
    return a.cwiseAbs().rowwise().maxCoeff().unaryExpr([](double size) { return size > 0 ? 1 / size : 1.0; });
}

} // namespace

Eigen::VectorXd leastSquares(const Eigen::MatrixXd& a, const Eigen::VectorXd& b) {
    if (a.size() == 0) {
        return Eigen::VectorXd::Zero(a.cols());
    }
    return a.completeOrthogonalDecomposition().solve(b);
}

Eigen::MatrixXd nullSpace(const Eigen::MatrixXd& rows) {
    if (rows.rows() == 0) {
        return Eigen::MatrixXd::Identity(rows.cols(), rows.cols());
    }
    const Eigen::MatrixXd columns = (rowScales(rows).asDiagonal() * rows).transpose();
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> qr(columns);
    const Eigen::MatrixXd q = qr.setThreshold(1e-13).householderQ();
    return q.rightCols(q.cols() - qr.rank());
}

std::optional<Eigen::VectorXd> solvePositiveDefinite(const Eigen::MatrixXd& h, const Eigen::VectorXd& b) {
    if (h.size() == 0) {
        return b;
    }
    const Eigen::LLT<Eigen::MatrixXd> cholesky(h);
    // A pivot that is lost in the rounding of its diagonal entry could as well be zero.
    const bool isDefinite =
        cholesky.info() == Eigen::Success &&
        (cholesky.matrixLLT().diagonal().array().square() > 1e-14 * h.diagonal().array()).all();
    return isDefinite ? std::optional<Eigen::VectorXd>(cholesky.solve(b)) : std::nullopt;
}

SquareSolution solveSquare(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
    if (a.size() == 0) {
        return {b, 1};
    }
    const Eigen::VectorXd scales = rowScales(a);
    const Eigen::PartialPivLU<Eigen::MatrixXd> lu(Eigen::MatrixXd(scales.asDiagonal() * a));
    const double sign = lu.matrixLU().diagonal().array().sign().prod();
    return {lu.solve(Eigen::MatrixXd(scales.asDiagonal() * b)),
            static_cast<int>(lu.permutationP().determinant()) * ((sign > 0 ? 1 : 0) - (sign < 0 ? 1 : 0))};
}

Eigen::MatrixXd restrictedTo(const Eigen::MatrixXd& z, const Eigen::MatrixXd& h) {
    const Eigen::MatrixXd part = z.transpose() * (h * z);
    return (part + part.transpose()) / 2;
}

} // namespace zigzag
