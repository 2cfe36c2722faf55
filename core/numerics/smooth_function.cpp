#include "core/numerics/smooth_function.h"

#include <cmath>

namespace zigzag {

bool SmoothFunction::Local::isDefined() const {
    return std::isfinite(value) && gradient.allFinite();
}

void SmoothFunction::Local::add(double term, double factor, const FirstOrder& c) {
    value += term;
    size += std::abs(term) + std::abs(factor) * c.size;
    gradient += factor * c.gradient;
    gradientSizes += std::abs(factor) * c.gradient.cwiseAbs();
}

SmoothFunction smoothFunctionOf(const Objective& f) {
    const auto at = [&f](const Eigen::VectorXd& x) -> SmoothFunction::Local {
        if (const auto& quadratic = f.quadratic()) {
            const Eigen::VectorXd sizes = quadratic->aAsDoubles().cwiseAbs().lazyProduct(x.cwiseAbs()) +
                                          toDoubles(quadratic->b()).cwiseAbs();
            return {
                {f.value(x), f.gradient(x), sizes.dot(x.cwiseAbs()) + std::abs(quadratic->c().toDouble())},
                sizes};
        }
        const FirstOrder local = f.expression()->firstOrder(x);
        return {local, local.gradient.cwiseAbs()};
    };
    return {at, [&f](const Eigen::VectorXd& x) { return f.hessian(x); }};
}

SmoothFunction zeroFunction() {
    return {[](const Eigen::VectorXd& x) -> SmoothFunction::Local {
                return {{0, Eigen::VectorXd::Zero(x.size())}, Eigen::VectorXd::Zero(x.size())};
            },
            [](const Eigen::VectorXd& x) -> Eigen::MatrixXd {
                return Eigen::MatrixXd::Zero(x.size(), x.size());
            }};
}

SmoothFunction halfSquaredDistanceFrom(const Eigen::VectorXd& centre) {
    const auto at = [centre](const Eigen::VectorXd& x) -> SmoothFunction::Local {
        const Eigen::VectorXd way = x - centre;
        const Eigen::VectorXd sizes = x.cwiseAbs() + centre.cwiseAbs();
        return {{way.squaredNorm() / 2, way, way.cwiseAbs().dot(sizes)}, sizes};
    };
    return {at, [](const Eigen::VectorXd& x) -> Eigen::MatrixXd {
                return Eigen::MatrixXd::Identity(x.size(), x.size());
            }};
}

SmoothFunction weightedSum(SmoothFunction f, double weight, SmoothFunction g) {
    return {[first = std::move(f.at), second = std::move(g.at), weight](const Eigen::VectorXd& x) {
                SmoothFunction::Local sum = first(x);
                const SmoothFunction::Local term = second(x);
                sum.add(weight * term.value, weight, term);
                return sum;
            },
            [first = std::move(f.hessian), second = std::move(g.hessian),
             weight](const Eigen::VectorXd& x) -> Eigen::MatrixXd { return first(x) + weight * second(x); }};
}

} // namespace zigzag
