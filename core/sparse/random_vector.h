#pragma once

#include "core/math/vector.h"

#include <random>

namespace zigzag {

/// Entries spread evenly over [−1, 1). They are the same every time, and on every computer.
inline Eigen::VectorXd randomVector(Index size) {
    std::mt19937 generator(1952); // NOLINT(bugprone-random-generator-seed): a lecture must repeat.
    Eigen::VectorXd v(size);
    for (double& entry : v) {
        entry = static_cast<double>(generator()) / 0x1p31 - 1;
    }
    return v;
}

} // namespace zigzag
