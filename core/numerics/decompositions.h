#pragma once

#include <Eigen/Core>

#include <optional>

namespace zigzag {

// Eigen's decompositions, which take long to compile, behind plain functions.

/// The shortest x that minimises ‖Ax − b‖.
Eigen::VectorXd leastSquares(const Eigen::MatrixXd& a, const Eigen::VectorXd& b);

/// Orthonormal columns that span the vectors which are perpendicular to every row, whatever its scale.
Eigen::MatrixXd nullSpace(const Eigen::MatrixXd& rows);

/// H⁻¹b, if H is positive definite beyond doubt. The scale of each variable does not matter.
std::optional<Eigen::VectorXd> solvePositiveDefinite(const Eigen::MatrixXd& h, const Eigen::VectorXd& b);

struct SquareSolution {
    Eigen::MatrixXd x; ///< Not finite if A is singular.
    int determinantSign = 0;
};

/// A⁻¹B.
SquareSolution solveSquare(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

/// ZᵀHZ.
Eigen::MatrixXd restrictedTo(const Eigen::MatrixXd& z, const Eigen::MatrixXd& h);

} // namespace zigzag
