#include "core/sparse/poisson.h"

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

/// The eigenvectors of the second difference. The matrix is symmetric, and its own inverse.
Eigen::MatrixXd sineMatrix(Index side) {
    const auto spacing = std::numbers::pi / static_cast<double>(side + 1);
    const double scale = std::sqrt(2 / static_cast<double>(side + 1));
    return Eigen::MatrixXd::NullaryExpr(side, side, [&](Index i, Index j) {
        return scale * std::sin(static_cast<double>((i + 1) * (j + 1) % (2 * side + 2)) * spacing);
    });
}

/// Takes the sine transform along every axis but the last.
bool transformLayers(const PoissonGrid& grid, const Eigen::MatrixXd& sines, Eigen::VectorXd& v,
                     const Proceed& proceed) {
    const Index m = grid.side;
    const Index lines = v.size() / m;
    const Index batch = grid.dimensions == 3 ? m : 64;
    for (Index first = 0; first < lines; first += batch) {
        if (!proceed(static_cast<double>(first) / static_cast<double>(lines))) {
            return false;
        }
        auto part = Eigen::MatrixXd::Map(v.data() + first * m, m, std::min(batch, lines - first));
        Eigen::MatrixXd transformed = sines * Eigen::MatrixXd(part);
        if (grid.dimensions == 3) {
            transformed = transformed * sines;
        }
        part = transformed;
    }
    return true;
}

/// Solves the tridiagonal system that each mode of a layer leaves along the last axis, by elimination.
void solveAcrossLayers(const PoissonGrid& grid, Eigen::VectorXd& v) {
    const Index m = grid.side;
    const Index layerSize = v.size() / m;
    Eigen::VectorXd pivots(m);
    for (Index mode = 0; mode < layerSize; ++mode) {
        const double diagonal = 2 + (grid.dimensions > 1 ? grid.axisEigenvalue(mode % m + 1) : 0) +
                                (grid.dimensions > 2 ? grid.axisEigenvalue(mode / m + 1) : 0);
        const auto at = [&](Index layer) -> double& { return v[mode + layer * layerSize]; };
        pivots[0] = diagonal;
        for (Index i = 1; i < m; ++i) {
            // Along a line the pivots are known, and the recurrence would lose their digits.
            pivots[i] =
                grid.dimensions == 1 ? 1 + 1 / static_cast<double>(i + 1) : diagonal - 1 / pivots[i - 1];
            at(i) += at(i - 1) / pivots[i - 1];
        }
        for (Index i = m - 1; i >= 0; --i) {
            at(i) = (at(i) + (i + 1 < m ? at(i + 1) : 0)) / pivots[i];
        }
    }
}

} // namespace

Index PoissonGrid::unknowns() const {
    return side * (dimensions > 1 ? side : 1) * (dimensions > 2 ? side : 1);
}

double PoissonGrid::axisEigenvalue(Index mode) const {
    const double sine =
        std::sin(std::numbers::pi * static_cast<double>(mode) / static_cast<double>(2 * side + 2));
    return 4 * sine * sine;
}

SparseMatrix poissonMatrix(const PoissonGrid& grid) {
    const auto m = static_cast<std::int32_t>(grid.side);
    const std::array<std::int32_t, 3> strides{1, m, grid.dimensions == 3 ? m * m : 0};
    SparseMatrix a;
    std::vector<SparseMatrix::Entry> row;
    for (std::int32_t i = 0; i < grid.unknowns(); ++i) {
        row.clear();
        for (int axis = grid.dimensions - 1; axis >= 0; --axis) {
            if (i / strides[axis] % m > 0) {
                row.push_back({i - strides[axis], -1});
            }
        }
        row.push_back({i, 2.0 * grid.dimensions});
        for (int axis = 0; axis < grid.dimensions; ++axis) {
            if (i / strides[axis] % m + 1 < m) {
                row.push_back({i + strides[axis], -1});
            }
        }
        a.addRow(row);
    }
    a.scale(grid.factor);
    return a;
}

// Hockney (1965).
std::optional<Eigen::VectorXd> solvePoisson(const PoissonGrid& grid, Eigen::VectorXd b,
                                            const Proceed& proceed) {
    const bool hasLayers = grid.dimensions > 1;
    const Eigen::MatrixXd sines = sineMatrix(hasLayers ? grid.side : 0);
    if (hasLayers && !transformLayers(grid, sines, b, [&](double share) { return proceed(share / 2); })) {
        return std::nullopt;
    }
    solveAcrossLayers(grid, b);
    if (hasLayers &&
        !transformLayers(grid, sines, b, [&](double share) { return proceed((1 + share) / 2); })) {
        return std::nullopt;
    }
    b /= grid.factor;
    return b;
}

} // namespace zigzag
