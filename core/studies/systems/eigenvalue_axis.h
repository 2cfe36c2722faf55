#pragma once

#include "core/math/vector.h"

namespace zigzag {

/// Lays 0 and a spectrum on the places from 0 to 1. Where the eigenvalues would crowd at 0 it is logarithmic,
/// as asinh is: that still has a place for 0, and for negative values.
class EigenvalueAxis {
public:
    EigenvalueAxis() = default;
    /// There must be at least one. It also has room for `alsoShown`.
    explicit EigenvalueAxis(const Eigen::VectorXd& eigenvalues, const Eigen::VectorXd& alsoShown = {});

    bool isLogarithmic() const { return isLogarithmic_; }
    double placeOf(double value) const { return (bent(value) - low_) / (high_ - low_); }
    double valueAt(double place) const;

private:
    double bent(double value) const;

    bool isLogarithmic_ = false;
    double unit_ = 1;
    double low_ = 0; ///< Both are bent.
    double high_ = 1;
};

} // namespace zigzag
