#include "core/methods/landscape.h"

#include <cmath>

namespace zigzag {

ExactLength Bend::record(const Wide& slope) const {
    return {exponent == 0 ? scaledProduct
                          : inexactVector(timesPowerOfTwo(toDoubles(scaledProduct), exponent)),
            slope.value(), curvature.value()};
}

Landscape::Landscape(const Problem& problem, const std::optional<Diagnosis>& diagnosis, Reading reading)
    : reading_(reading), maximised_(problem.goal == Goal::Maximize),
      definite_(diagnosis && (diagnosis->definiteness == Definiteness::Positive ||
                              diagnosis->definiteness == Definiteness::Negative)),
      objective_(problem.minimised()) {
    if (!quadratic()) {
        return;
    }
    if (!isSystem() && diagnosis && !diagnosis->symmetric) {
        objective_ = Objective(quadratic()->symmetrised());
    }
    sizesOfA_ = quadratic()->aAsDoubles().cwiseAbs();
    sizesOfB_ = toDoubles(quadratic()->b()).cwiseAbs();
    rowSums_ = sizesOfA_.rowwise().sum();
}

Point Landscape::at(Vector x) const {
    x = uniformlyExact(std::move(x));
    if (quadratic()) {
        Vector residual = quadratic()->residual(x);
        return withResidual(std::move(x), std::move(residual));
    }
    Point point{std::move(x)};
    if (isExact(point.x)) {
        point.f = objective_.value(point.x);
        point.residual = -objective_.gradient(point.x);
    } else {
        const Eigen::VectorXd values = toDoubles(point.x);
        point.f = Number(objective_.value(values));
        point.residual = -inexactVector(objective_.gradient(values));
    }
    point.defined = isFinite(point.x) && point.f.isFinite() && isFinite(point.residual);
    return point;
}

Point Landscape::withResidual(Vector x, Vector residual) const {
    x = uniformlyExact(std::move(x));
    residual = isExact(x) ? uniformlyExact(std::move(residual)) : inexact(residual);
    // With Ax = b − r, f = ½xᵀAx − bᵀx + c = c − ½xᵀ(b + r).
    Number f = quadratic()->c() - dot(x, Vector(quadratic()->b() + residual)) / 2;
    const bool defined = isFinite(x) && isFinite(residual);
    return {std::move(x), std::move(f), std::move(residual), defined};
}

Bend Landscape::bend(const Vector& d) const {
    Bend bend{quadratic()->times(d)};
    const Eigen::VectorXd values = toDoubles(d);
    const int exponent = binaryExponent(values);
    if (!isExact(bend.scaledProduct) && !isWellInRange(norm(bend.scaledProduct))) {
        bend.exponent = exponent;
        bend.scaledProduct = quadratic()->times(inexactVector(timesPowerOfTwo(values, -exponent)));
    }
    bend.curvature = wideDot(d, bend.scaledProduct);
    bend.curvature.exponent += bend.exponent;
    if (!definite_ && !bend.curvature.mantissa.isExact()) {
        // Both sides are divided by ‖d‖², roughly.
        const double noise = roundingNoise * timesPowerOfTwo(values, -exponent).cwiseAbs().dot(rowSums_);
        const Wide perLength{bend.curvature.mantissa, bend.curvature.exponent - 2 * exponent};
        if (std::abs(perLength.value().toDouble()) <= noise) {
            bend.curvature = {Number(0.0)};
        }
    }
    return bend;
}

Eigen::VectorXd Landscape::gradientNoise(const Eigen::VectorXd& x, const Eigen::VectorXd& sizes) const {
    if (quadratic()) {
        return sizesOfA_ * (roundingNoise * sizes) + roundingNoise * sizesOfB_;
    }
    // Moving x by a rounding moves the gradient by the Hessian times that.
    const Eigen::MatrixXd bending = objective_.hessian(x).unaryExpr(
        [](double entry) { return std::isfinite(entry) ? std::abs(entry) : 0.0; });
    return bending * (roundingNoise * sizes);
}

double Landscape::noiseCeiling(double size) const {
    return (rowSums_ * (roundingNoise * size) + roundingNoise * sizesOfB_).maxCoeff();
}

} // namespace zigzag
