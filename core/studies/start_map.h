#pragma once

#include "core/geometry/plane/box.h"
#include "core/run/solution.h"

namespace zigzag {

/// How many steps one method needs from the middle of each cell of a grid, and where they lead.
struct StartMap {
    static constexpr int fails = -1;
    static constexpr int outside = -2; ///< Of the region, or of f's domain.

    Box2 box;
    Eigen::MatrixXi steps; ///< By column and row.
    Eigen::MatrixXi
        basins; ///< Likewise, for a run that converges: which of `ends` it reaches, or their count.
    std::vector<Point2> ends; ///< The points that are reached from most cells, from left to right.

    Box2 cell(Eigen::Index column, Eigen::Index row) const;
};

/// For a problem in two variables. Nothing if it was cancelled.
std::optional<StartMap> mapStarts(const Solution& solution, std::size_t run, const Box2& box, int columns,
                                  const Cancelled& cancelled);

} // namespace zigzag
