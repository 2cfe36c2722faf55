#include "core/methods/common/ritz_values.h"

#include "core/methods/common/beta.h"

#include <cmath>

namespace zigzag {

// Saad, Iterative Methods for Sparse Linear Systems, section 6.7.3.
std::optional<Tridiagonal> lanczosMatrix(const Run& run, int k) {
    if (!run.hasPolynomial || k < 1 || k > run.stepCount()) {
        return std::nullopt;
    }
    Tridiagonal t{Eigen::VectorXd::Zero(k), Eigen::VectorXd::Zero(k)};
    for (int j = 0; j < k; ++j) {
        const double alpha = run.steps[j].alpha.toDouble();
        t.diagonal[j] += 1 / alpha;
        if (const Beta* beta = j + 1 < k ? betaOf(run, j) : nullptr) {
            t.diagonal[j + 1] = beta->value.toDouble() / alpha;
            t.beside[j] = std::sqrt(beta->value.toDouble()) / alpha;
        }
    }
    return (t.diagonal.cwiseAbs() + 2 * t.beside.cwiseAbs()).allFinite() ? std::optional(std::move(t))
                                                                         : std::nullopt;
}

const Quantity ritzQuantity{
    .key = "ritz",
    .of = Quantity::Of::Point,
    .valueAt =
        [](const Run& run, int k) {
            constexpr int lastListed = 30;
            const auto t = k <= lastListed ? lanczosMatrix(run, k) : std::nullopt;
            return t ? std::optional<QuantityValue>(inexactVector(t->eigenvalues())) : std::nullopt;
        },
};

} // namespace zigzag
