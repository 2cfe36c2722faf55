#include "core/methods/splitting/parts.h"

#include <functional>

namespace zigzag::splitting {
namespace {

using Allowed = Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic>;

/// A row for each place on the diagonal, by Kuhn's augmenting paths. Rows stay where they are if they may.
std::optional<std::vector<Index>> matching(const Allowed& allowed) {
    const Index n = allowed.rows();
    std::vector<Index> rowAt(n, -1);
    std::vector<bool> visited;
    const std::function<bool(Index)> place = [&](Index row) {
        for (Index turn = 0; turn < n; ++turn) {
            const Index column = (row + turn) % n;
            if (!allowed(row, column) || visited[column]) {
                continue;
            }
            visited[column] = true;
            if (rowAt[column] < 0 || place(rowAt[column])) {
                rowAt[column] = row;
                return true;
            }
        }
        return false;
    };
    for (Index row = 0; row < n; ++row) {
        visited.assign(n, false);
        if (!place(row)) {
            return std::nullopt;
        }
    }
    return rowAt;
}

} // namespace

Number restOfRow(const Matrix& a, Index row, Index column) {
    Number sum;
    for (Index j = 0; j < a.cols(); ++j) {
        sum += j == column ? Number() : abs(a(row, j));
    }
    return sum;
}

std::optional<Order> betterOrder(const Matrix& a) {
    const Eigen::ArrayXXd sizes = toDoubles(a).array().abs();
    const Eigen::ArrayXXd margins = (2 * sizes).colwise() - sizes.rowwise().sum();
    // A row that is strictly dominant is so in one place only, so it is strict in every dominant order.
    if (const auto rows = (margins > 1e-12 * sizes).any() ? matching(margins >= -1e-12 * sizes && sizes > 0)
                                                          : std::nullopt) {
        return Order{*rows, true};
    }
    const auto rows = matching(sizes > 0);
    return rows ? std::optional(Order{*rows}) : std::nullopt;
}

} // namespace zigzag::splitting
