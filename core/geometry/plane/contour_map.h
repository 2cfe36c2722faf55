#pragma once

#include "core/geometry/plane/level_map.h"

#include <functional>

namespace zigzag {

/// The level sets of any f, by marching squares. Each crossing is then moved onto the level itself, and
/// points are added where the curve bends. Where f is undefined there are no curves.
class ContourMap : public LevelMap {
public:
    using Function = std::function<double(const Point2&)>;

    /// `cost` is the number of operations in one value of f. A long formula gets a coarser grid, so that the
    /// picture never takes long.
    ContourMap(Function f, const Viewport& viewport, std::size_t cost);

    double base() const override { return 0; }
    double heightAt(const Point2& point) const override { return f_(point); }
    LevelSet levelSet(double height) const override;
    std::vector<Level> levels(int count) const override;

private:
    using Node = Eigen::Vector2i;
    /// A grid edge from a node below the level to one that is not.
    struct Edge {
        Node inside;
        Node outside;
    };
    struct Crossing {
        Point2 point;
        bool onLevel = true; ///< False at the rim of the grid or of f's domain, and at a pole.
    };

    Point2 place(const Node& node) const { return corner_ + cell_ * node.cast<double>(); }
    /// NaN off the grid, so that every ring closes.
    double valueAt(const Node& node) const;
    Edge nextEdge(const Edge& edge, double height) const;
    Crossing crossing(const Edge& edge, double height) const;
    Crossing solveBetween(Point2 inside, double below, Point2 outside, double above, double height) const;
    void smoothTo(const Point2& end, double height, int depth, Polyline& curve) const;
    void addRing(const std::vector<Crossing>& ring, double height, LevelSet& set) const;

    Function f_;
    double pixel_;
    double cell_ = 1;
    bool refines_ = true;
    Point2 corner_;
    Eigen::MatrixXd values_;
};

} // namespace zigzag
