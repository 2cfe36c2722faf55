#include "core/methods/engine/evaluator.h"

#include "core/math/vector_of.h"

#include <cmath>

namespace zigzag {

namespace {

/// |A|v.
Eigen::VectorXd sizesTimes(const Eigen::MatrixXd& a, const Eigen::VectorXd& v) {
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(a.rows());
    for (Index j = 0; j < a.cols(); ++j) {
        sum += v[j] * a.col(j).cwiseAbs();
    }
    return sum;
}

} // namespace

ExactLength ScaledProduct::record(const ScaledNumber& slope) const {
    return {exponent == 0 ? copyOf(mantissa) : inexactVector(timesPowerOfTwo(toDoubles(mantissa), exponent)),
            slope.value(), curvature.value()};
}

ScaledNumber scaledDot(const Vector& u, const ScaledProduct& h) {
    ScaledNumber product =
        h.plain.size() > 0 ? scaledDot(u, inexactVector(h.plain)) : scaledDot(u, h.mantissa);
    product.exponent += h.exponent;
    return product;
}

Evaluator::Evaluator(const Problem& problem, const std::optional<Diagnosis>& diagnosis, Reading reading)
    : reading_(reading), maximised_(problem.goal == Goal::Maximize),
      definite_(diagnosis && (diagnosis->definiteness == Definiteness::Positive ||
                              diagnosis->definiteness == Definiteness::Negative)),
      typed_(problem.objective), changed_(maximised_ ? std::optional(problem.minimised()) : std::nullopt) {
    if (!quadratic()) {
        return;
    }
    if (!isSystem() && diagnosis && !diagnosis->symmetric) {
        changed_ = Objective(quadratic()->symmetrised());
    }
    constexpr Index smallestPacked = 32;
    if (quadratic()->size() >= smallestPacked && definite_ && diagnosis->symmetric) {
        packed_.emplace(quadratic()->aAsDoubles());
    }
    sizesOfB_ = toDoubles(quadratic()->b()).cwiseAbs();
    rowSums_ = sizesTimes(quadratic()->aAsDoubles(), Eigen::VectorXd::Ones(sizesOfB_.size()));
}

Point Evaluator::at(Vector x) const {
    x = allExactOrAllInexact(std::move(x));
    if (quadratic()) {
        Vector residual = quadratic()->residual(x);
        return withResidual(std::move(x), std::move(residual));
    }
    Point point{std::move(x)};
    if (isExact(point.x)) {
        point.f = objective().value(point.x);
        point.residual = -objective().gradient(point.x);
    } else {
        const Eigen::VectorXd values = toDoubles(point.x);
        point.f = Number(objective().value(values));
        point.residual = -inexactVector(objective().gradient(values));
    }
    point.defined = isFinite(point.x) && point.f.isFinite() && isFinite(point.residual);
    return point;
}

Number Evaluator::value(const Vector& x) const {
    if (const auto& formula = objective().expression()) {
        return isExact(x) ? formula->value(x) : Number(formula->value(toDoubles(x)));
    }
    return objective().value(x);
}

Number Evaluator::rise(const Point& from, const Vector& p) const {
    if (quadratic()) {
        return dot(p, quadratic()->times(p)) / 2 - dot(from.residual, p);
    }
    const Vector x = allExactOrAllInexact(from.x + p);
    Number change = value(x) - from.f;
    const double noise = 2 * roundingNoise * std::abs(from.f.toDouble());
    if (change.isExact() || !(std::abs(change.toDouble()) <= noise)) {
        return change;
    }
    // The slopes at both ends tell more, as in the approximate Wolfe conditions of Hager and Zhang (2005).
    const Number estimate = -dot(from.residual + at(x).residual, p) / 2;
    return std::abs(estimate.toDouble()) <= 4 * noise ? estimate : change;
}

Point Evaluator::withResidual(Vector x, Vector residual) const {
    x = allExactOrAllInexact(std::move(x));
    residual = isExact(x) ? allExactOrAllInexact(std::move(residual)) : inexact(std::move(residual));
    // With Ax = b − r, f = ½xᵀAx − bᵀx + c = c − ½xᵀ(b + r).
    const Vector sum = vectorOf(
        x.size(), [b = quadratic()->b().data(), r = residual.data()](Index i) { return b[i] + r[i]; });
    Number f = quadratic()->c() - dot(x, sum) / 2;
    const bool defined = isFinite(x) && isFinite(residual);
    return {std::move(x), std::move(f), std::move(residual), defined};
}

Point Evaluator::advanced(Point point, const Number& alpha, const Vector& d, const ScaledProduct& h) const {
    const Number weight = -ScaledNumber{alpha, h.exponent}.value();
    if (alpha.isExact()) {
        return withResidual(along(point.x, alpha, d), along(point.residual, weight, h.mantissa));
    }
    // In doubles, one loop does all that in place.
    const Number* b = quadratic()->b().data();
    const Number* direction = d.data();
    const Eigen::VectorXd converted = toDoubles(h.mantissa);
    const double* product = h.plain.size() > 0 ? h.plain.data() : converted.data();
    Number* x = point.x.data();
    Number* r = point.residual.data();
    double sum = 0;
    double square = 0;
    for (Index i = 0, n = d.size(); i < n; ++i) {
        const double newX = x[i].toDouble() + alpha.toDouble() * direction[i].toDouble();
        const double newR = r[i].toDouble() + weight.toDouble() * product[i];
        sum += newX * (b[i].toDouble() + newR);
        square += newR * newR;
        x[i] = Number(newX);
        r[i] = Number(newR);
    }
    point.f = quadratic()->c() - Number(sum / 2);
    point.residualSquare = isWellInRange(square) ? std::optional(square) : std::nullopt;
    point.defined = std::isfinite(sum) || (isFinite(point.x) && isFinite(point.residual));
    return point;
}

ScaledProduct Evaluator::timesA(const Vector& d) const {
    if (packed_ && !d[0].isExact()) {
        const Eigen::VectorXd values = toDoubles(d);
        Eigen::VectorXd h = packed_->times(values);
        if (const double curvature = values.dot(h); isWellInRange(curvature) && isWellInRange(h.norm())) {
            return {.curvature = {Number(curvature)}, .plain = std::move(h)};
        }
    }
    ScaledProduct h{quadratic()->times(d)};
    if (!isExact(h.mantissa) && !isWellInRange(norm(h.mantissa))) {
        const Eigen::VectorXd values = toDoubles(d);
        h.exponent = binaryExponent(values);
        h.mantissa = quadratic()->times(inexactVector(timesPowerOfTwo(values, -h.exponent)));
    }
    h.curvature = scaledDot(d, h);
    if (!definite_ && !h.curvature.mantissa.isExact()) {
        const Eigen::VectorXd values = toDoubles(d);
        const int exponent = binaryExponent(values);
        // Both sides are divided by ‖d‖², roughly.
        const double noise = roundingNoise * timesPowerOfTwo(values, -exponent).cwiseAbs().dot(rowSums_);
        const ScaledNumber perLength{h.curvature.mantissa, h.curvature.exponent - 2 * exponent};
        if (std::abs(perLength.value().toDouble()) <= noise) {
            h.curvature = {Number(0.0)};
        }
    }
    return h;
}

Eigen::VectorXd Evaluator::gradientNoise(const Eigen::VectorXd& x, const Eigen::VectorXd& sizes) const {
    if (quadratic()) {
        return sizesTimes(quadratic()->aAsDoubles(), roundingNoise * sizes) + roundingNoise * sizesOfB_;
    }
    // Moving x by a rounding moves the gradient by the Hessian times that.
    const Eigen::MatrixXd bending = objective().hessian(x).unaryExpr(
        [](double entry) { return std::isfinite(entry) ? std::abs(entry) : 0.0; });
    return bending * (roundingNoise * sizes);
}

double Evaluator::noiseCeiling(double size) const {
    return (rowSums_ * (roundingNoise * size) + roundingNoise * sizesOfB_).maxCoeff();
}

} // namespace zigzag
