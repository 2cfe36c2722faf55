#pragma once

#include "core/region/pivot_rule.h"
#include "core/region/walls.h"
#include "core/run/solution.h"

namespace zigzag {

/// Minimises one linear function after another within the same flat walls, by the simplex method. It is exact
/// while the fractions last.
class LinearProgram {
public:
    LinearProgram(std::vector<Wall> walls, Vector feasible, const Cancelled& cancelled);

    /// The lexicographically smallest minimiser of costᵀx or, if there is no smallest, the one nearest to
    /// `fallback`. Nothing if the function falls without limit.
    std::optional<Vector> minimiser(const Vector& cost, const Vector& fallback);

private:
    enum class Order { ByCost, Lexicographic };

    struct Edge {
        Index column = 0;
        int side = 1; ///< −1 where a variable that no wall holds is to fall.
    };

    void reset();
    /// False if it finds an edge that improves for ever.
    bool improve(const Vector& cost, Order order);
    std::optional<Edge> improvingEdge(const Vector& cost, Order order, PivotRule pivotRule) const;
    std::optional<Index> blockingWall(Edge edge) const;
    void pivot(Index wall, Index column);
    Vector point() const;

    std::vector<Wall> walls_;
    Vector feasible_;
    const Cancelled& cancelled_;
    /// The rows are the room before each wall, and then x. The last column has their values, and each other
    /// one their rates along an edge.
    Matrix table_;
    /// For each edge, the wall that it leaves. At first there are none, and the edges are the axes.
    std::vector<std::optional<Index>> leaves_;
    Index pivots_ = 0;
};

} // namespace zigzag
