#include "core/math/packed_symmetric.h"

#include "core/math/lanes.h"

#include <algorithm>

namespace zigzag {
namespace {

constexpr Index lanes = PackedSymmetric::width;

/// y += Ax. A tile below the diagonal serves for its mirror image too.
ALSO_FOR_AVX2 void addProduct(const PackedSymmetric::Tile* __restrict tile, Index n,
                              const double* __restrict x, double* __restrict y) {
    for (Index j = 0; j < n; j += lanes) {
        const auto across = [&](const auto& a, Index lane) {
            return (a[0][lane] * x[j] + a[1][lane] * x[j + 1]) +
                   (a[2][lane] * x[j + 2] + a[3][lane] * x[j + 3]);
        };
        const auto& onDiagonal = (tile++)->entries;
        std::array<std::array<double, lanes>, lanes> sums{};
        for (Index i = j + lanes; i < n; i += lanes) {
            const auto& a = (tile++)->entries;
            for (Index lane = 0; lane < lanes; ++lane) {
                y[i + lane] += across(a, lane);
                sums[0][lane] += a[0][lane] * x[i + lane];
                sums[1][lane] += a[1][lane] * x[i + lane];
                sums[2][lane] += a[2][lane] * x[i + lane];
                sums[3][lane] += a[3][lane] * x[i + lane];
            }
        }
        for (Index lane = 0; lane < lanes; ++lane) {
            y[j + lane] += across(onDiagonal, lane) +
                           ((sums[lane][0] + sums[lane][1]) + (sums[lane][2] + sums[lane][3]));
        }
    }
}

} // namespace

PackedSymmetric::PackedSymmetric(const Eigen::MatrixXd& a)
    : paddedSize_((a.rows() + width - 1) / width * width) {
    const Index across = paddedSize_ / width;
    tiles_.reserve(across * (across + 1) / 2);
    for (Index j = 0; j < a.cols(); j += width) {
        for (Index i = j; i < a.rows(); i += width) {
            Tile& tile = tiles_.emplace_back();
            for (Index column = 0; column < std::min(width, a.cols() - j); ++column) {
                std::copy_n(&a(i, j + column), std::min(width, a.rows() - i), tile.entries[column].begin());
            }
        }
    }
}

Eigen::VectorXd PackedSymmetric::times(const Eigen::VectorXd& x) const {
    Eigen::VectorXd y = Eigen::VectorXd::Zero(paddedSize_);
    Eigen::VectorXd padded;
    if (x.size() < paddedSize_) {
        padded = y;
        padded.head(x.size()) = x;
    }
    addProduct(tiles_.data(), paddedSize_, padded.size() > 0 ? padded.data() : x.data(), y.data());
    y.conservativeResize(x.size());
    return y;
}

} // namespace zigzag
