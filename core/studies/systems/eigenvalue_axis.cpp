#include "core/studies/systems/eigenvalue_axis.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace zigzag {

EigenvalueAxis::EigenvalueAxis(const Eigen::VectorXd& eigenvalues, const Eigen::VectorXd& alsoShown) {
    std::vector<double> sizes(eigenvalues.size());
    std::transform(eigenvalues.begin(), eigenvalues.end(), sizes.begin(),
                   [](double v) { return std::abs(v); });
    std::erase(sizes, 0.0);
    if (sizes.empty()) {
        return;
    }
    std::sort(sizes.begin(), sizes.end());
    const double spread = sizes.back() / sizes.front();
    isLogarithmic_ = spread > 2000 || (spread > 40 && sizes[(sizes.size() - 1) / 2] < sizes.back() / 8);
    double least = sizes.front();
    for (const double value : alsoShown) {
        least = value != 0 ? std::min(least, std::abs(value)) : least;
    }
    unit_ = isLogarithmic_ ? std::max(least / 2, 1e-30 * sizes.back()) : sizes.back();
    low_ = bent(std::min(0.0, eigenvalues.minCoeff()));
    high_ = bent(std::max(0.0, eigenvalues.maxCoeff()));
}

double EigenvalueAxis::bent(double value) const {
    return isLogarithmic_ ? std::asinh(value / unit_) : value / unit_;
}

double EigenvalueAxis::valueAt(double place) const {
    const double along = low_ + place * (high_ - low_);
    return unit_ * (isLogarithmic_ ? std::sinh(along) : along);
}

} // namespace zigzag
