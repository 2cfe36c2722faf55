#pragma once

#include "core/math/number.h"

#include <Eigen/Core>

#include <vector>

template <>
struct Eigen::NumTraits<zigzag::Number> : Eigen::GenericNumTraits<zigzag::Number> {
    enum { IsInteger = 0, IsSigned = 1, RequireInitialization = 1, ReadCost = 2, AddCost = 20, MulCost = 20 };
    static int digits10() { return 0; }
};

namespace zigzag {

using Index = Eigen::Index;
using Vector = Eigen::Matrix<Number, Eigen::Dynamic, 1>;
using Matrix = Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic>;

// Eigen's own product kernels take seconds to compile for Number in each file that uses them. These are
// compiled once, and skip the zeros.
Number dot(const Vector& a, const Vector& b);
Vector product(const Matrix& a, const Vector& x);
Matrix product(const Matrix& a, const Matrix& b);

/// uvᵀ.
Matrix outer(const Vector& u, const Vector& v);
/// A + τI.
Matrix shifted(Matrix a, const Number& tau);
/// The matrix with these rows, of which there must be one at least.
Matrix matrixOfRows(const std::vector<Vector>& rows);

/// The 2-norm, exact where it is a fraction.
Number length(const Vector& v);
/// The 2-norm, free of overflow and underflow in the squares.
double norm(const Vector& v);
enum class Norm { Euclidean, Maximum, Sum };
double norm(const Vector& v, Norm kind);
double normOfDoubles(const Eigen::VectorXd& v, Norm kind = Norm::Euclidean);
bool isExact(const Vector& v);
bool isFinite(const Vector& v);
bool isZero(const Vector& v);
/// Unlike ==, it takes matrices of different sizes.
bool isSame(const Matrix& a, const Matrix& b);

Eigen::VectorXd toDoubles(const Vector& v);
Eigen::MatrixXd toDoubles(const Matrix& a);
Vector inexactVector(const Eigen::VectorXd& v);
Matrix inexactMatrix(const Eigen::MatrixXd& a);

} // namespace zigzag
