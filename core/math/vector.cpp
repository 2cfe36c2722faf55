#include "core/math/vector.h"

#include "core/math/vector_of.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Number dot(const Vector& a, const Vector& b) {
    const Number* left = a.data();
    const Number* right = b.data();
    Number sum;
    for (Index i = 0; i < a.size();) {
        sum += left[i] * right[i];
        // A stretch of doubles is summed in a register.
        if (++i < a.size() && !sum.isExact()) {
            double running = sum.toDouble();
            for (; i < a.size() && !(left[i].isExact() && right[i].isExact()); ++i) {
                running += left[i].toDouble() * right[i].toDouble();
            }
            sum = Number(running);
        }
    }
    return sum;
}

Vector product(const Matrix& a, const Vector& x) {
    Vector result(a.rows());
    for (Index column = 0; column < a.cols(); ++column) {
        if (x[column].isZero() && x[column].isExact()) {
            continue;
        }
        for (Index row = 0; row < a.rows(); ++row) {
            if (!a(row, column).isZero()) {
                result[row] += a(row, column) * x[column];
            }
        }
    }
    return result;
}

Matrix product(const Matrix& a, const Matrix& b) {
    Matrix result(a.rows(), b.cols());
    for (Index column = 0; column < b.cols(); ++column) {
        result.col(column) = product(a, Vector(b.col(column)));
    }
    return result;
}

Matrix outer(const Vector& u, const Vector& v) {
    Matrix result(u.size(), v.size());
    for (Index column = 0; column < v.size(); ++column) {
        result.col(column) = u * v[column];
    }
    return result;
}

Matrix shifted(Matrix a, const Number& tau) {
    for (Index i = 0; i < a.rows(); ++i) {
        a(i, i) += tau;
    }
    return a;
}

Matrix matrixOfRows(const std::vector<Vector>& rows) {
    Matrix result(std::ssize(rows), rows.front().size());
    for (Index i = 0; i < result.rows(); ++i) {
        result.row(i) = rows[i].transpose();
    }
    return result;
}

Number length(const Vector& v) {
    const Number root = isExact(v) ? sqrt(dot(v, v)) : Number(0.0);
    return root.isExact() ? root : Number(norm(v));
}

double norm(const Vector& v) {
    return normOfDoubles(toDoubles(v));
}

double norm(const Vector& v, Norm kind) {
    return normOfDoubles(toDoubles(v), kind);
}

double normOfDoubles(const Eigen::VectorXd& v, Norm kind) {
    if (kind != Norm::Euclidean && v.size() > 0) {
        return kind == Norm::Maximum ? v.lpNorm<Eigen::Infinity>() : v.lpNorm<1>();
    }
    const double plain = v.norm();
    const bool squaresAreSafe = plain > 1e-140 && plain < 1e140;
    return squaresAreSafe || std::isnan(plain) || v.size() == 0 ? plain : v.hypotNorm();
}

bool isExact(const Vector& v) {
    return std::all_of(v.begin(), v.end(), [](const Number& entry) { return entry.isExact(); });
}

bool isFinite(const Vector& v) {
    return std::all_of(v.begin(), v.end(), [](const Number& entry) { return entry.isFinite(); });
}

bool isZero(const Vector& v) {
    return std::all_of(v.begin(), v.end(), [](const Number& entry) { return entry.isZero(); });
}

bool isSame(const Matrix& a, const Matrix& b) {
    return a.rows() == b.rows() && a.cols() == b.cols() && a == b;
}

Eigen::VectorXd toDoubles(const Vector& v) {
    return v.unaryExpr([](const Number& entry) { return entry.toDouble(); });
}

Eigen::MatrixXd toDoubles(const Matrix& a) {
    return a.unaryExpr([](const Number& entry) { return entry.toDouble(); });
}

Vector inexactVector(const Eigen::VectorXd& v) {
    return vectorOf(v.size(), [values = v.data()](Index i) { return Number(values[i]); });
}

Matrix inexactMatrix(const Eigen::MatrixXd& a) {
    return a.cast<Number>();
}

} // namespace zigzag
