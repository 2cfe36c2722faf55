#include "core/studies/systems/error_polynomial.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace zigzag {

double ErrorPolynomial::at(double lambda) const {
    double product = 1;
    int exponent = 0;
    for (const double root : roots) {
        int more = 0;
        product = std::frexp(product * (1 - lambda / root), &more);
        exponent += more;
    }
    return std::ldexp(product, exponent);
}

ErrorPolynomial chebyshevPolynomial(double low, double high, int degree) {
    Eigen::VectorXd roots(degree);
    for (int j = 0; j < degree; ++j) {
        roots[j] =
            std::midpoint(low, high) - (high - low) / 2 * std::cos(std::numbers::pi * (j + 0.5) / degree);
    }
    return {roots};
}

ErrorPolynomial steepestPolynomial(const Tridiagonal& a, Eigen::VectorXd r, int degree) {
    const Index m = a.size() - 1;
    Eigen::VectorXd roots(degree);
    Index count = 0;
    for (; count < degree && r.stableNorm() > 0; ++count) {
        r.stableNormalize();
        Eigen::VectorXd h = a.diagonal.cwiseProduct(r);
        h.head(m) += a.beside.head(m).cwiseProduct(r.tail(m));
        h.tail(m) += a.beside.head(m).cwiseProduct(r.head(m));
        roots[count] = r.dot(h); // 1/α = rᵀAr / rᵀr
        if (!std::isnormal(roots[count])) {
            break;
        }
        r -= h / roots[count];
    }
    return {roots.head(count)};
}

// By Sylvester's law, a block has as many eigenvalues below x as T − xI has negative pivots in its rows.
std::optional<std::vector<Eigen::VectorXd>> roughEigenvalues(const Tridiagonal& t,
                                                             const std::vector<int>& sizes,
                                                             const Eigen::ArrayXd& edges,
                                                             const Proceed& proceed) {
    std::vector<Eigen::VectorXd> found;
    found.reserve(sizes.size());
    Eigen::ArrayXd pivots(edges.size());
    Eigen::ArrayXd below = Eigen::ArrayXd::Zero(edges.size());
    int row = 0;
    for (const int size : sizes) {
        for (; row < size; ++row) {
            if (row % 256 == 0 && !proceed(static_cast<double>(row) / sizes.back())) {
                return std::nullopt;
            }
            if (const double beside = row > 0 ? t.beside[row - 1] : 0; beside != 0) {
                pivots = t.diagonal[row] - edges - beside * (beside / pivots);
            } else {
                pivots = t.diagonal[row] - edges;
            }
            below += (pivots < 0).cast<double>();
        }
        Eigen::VectorXd middles(edges.size());
        Index count = 0;
        for (Index i = 1; i < edges.size(); ++i) {
            if (below[i] > below[i - 1]) {
                middles[count++] = std::midpoint(edges[i - 1], edges[i]);
            }
        }
        found.emplace_back(middles.head(count));
    }
    return found;
}

} // namespace zigzag
