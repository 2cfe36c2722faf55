#include "core/sparse/lanczos.h"

#include "core/sparse/random_vector.h"
#include "core/sparse/tridiagonal.h"

#include <cmath>

namespace zigzag {

// Lanczos (1950); Golub and Van Loan, algorithm 10.1.1.
std::optional<std::pair<double, double>> extremeRitzValues(const SparseMatrix& a,
                                                           const Eigen::VectorXd& scale, int mostSteps,
                                                           const Proceed& proceed) {
    constexpr int stepsPerLook = 40;
    const auto isSettled = [](double now, double before) {
        return std::abs(now - before) <= 1e-5 * std::abs(now);
    };
    Eigen::VectorXd q = randomVector(a.size()).normalized();
    Eigen::VectorXd previous = Eigen::VectorXd::Zero(a.size());
    Eigen::VectorXd alpha(mostSteps);
    Eigen::VectorXd beta(mostSteps);
    std::pair<double, double> ends;
    for (int k = 0; k < mostSteps; ++k) {
        Eigen::VectorXd w = scale.size() == 0 ? a.times(q) : a.times(scale.cwiseProduct(q));
        if (scale.size() > 0) {
            w.array() *= scale.array();
        }
        alpha[k] = q.dot(w);
        w -= alpha[k] * q + (k > 0 ? beta[k - 1] : 0) * previous;
        beta[k] = w.blueNorm();
        if (!std::isfinite(alpha[k] + 4 * beta[k]) || !proceed(static_cast<double>(k) / mostSteps)) {
            return std::nullopt;
        }
        const bool isLast = k + 1 == mostSteps || beta[k] <= 1e-14 * std::abs(alpha[k]);
        if (isLast || (k + 1) % stepsPerLook == 0) {
            const Tridiagonal t{alpha.head(k + 1), beta.head(k + 1)};
            const auto before = std::exchange(ends, {t.eigenvalue(0), t.eigenvalue(k)});
            if (isLast || (isSettled(ends.first, before.first) && isSettled(ends.second, before.second))) {
                break;
            }
        }
        previous.swap(q);
        q = w / beta[k];
    }
    return ends;
}

} // namespace zigzag
