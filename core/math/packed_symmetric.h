#pragma once

#include "core/math/vector.h"

#include <array>
#include <vector>

namespace zigzag {

/// A dense symmetric matrix, laid out for quick products: only its lower triangle, in tiles of 4 × 4, in the
/// order in which a product reads them.
class PackedSymmetric {
public:
    static constexpr Index width = 4;
    /// By columns.
    struct alignas(64) Tile {
        std::array<std::array<double, width>, width> entries;
    };

    explicit PackedSymmetric(const Eigen::MatrixXd& a);

    /// With the widest instructions that the processor has, and yet the same bits on every one.
    Eigen::VectorXd times(const Eigen::VectorXd& x) const;

private:
    Index paddedSize_;
    std::vector<Tile> tiles_;
};

} // namespace zigzag
