#pragma once

#include "core/math/vector.h"

namespace zigzag {

/// A symmetric tridiagonal matrix with finite entries.
struct Tridiagonal {
    Eigen::VectorXd diagonal;
    Eigen::VectorXd beside; ///< Entry i joins rows i and i + 1. It is as long, and the last is not used.

    Index size() const { return diagonal.size(); }
    /// How many eigenvalues are less than x. It takes n divisions.
    Index countBelow(double x) const;
    /// The one with this place in rising order, from 0. It takes some 100n divisions.
    double eigenvalue(Index place) const;
    /// All of them, rising, in some 30n² operations. `coordinates` is turned into the basis of the
    /// eigenvectors, which is the same at every call.
    Eigen::VectorXd eigenvalues(Eigen::VectorXd* coordinates = nullptr) const;
};

} // namespace zigzag
