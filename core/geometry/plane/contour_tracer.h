#pragma once

#include "core/geometry/plane/level_map.h"

#include <functional>
#include <optional>

namespace zigzag {

/// A square grid in a plane.
struct ContourGrid {
    using Node = Eigen::Vector2i;

    Point2 corner = Point2::Zero();
    double cell = 1;
    Node size = Node::Zero();
    /// Crossings are moved onto the level, and points are added where it bends, to a fraction of this length.
    /// Without it they are interpolated.
    std::optional<double> pixel;

    Point2 place(const Node& node) const { return corner + cell * node.cast<double>(); }
    bool contains(const Node& node) const {
        return node.minCoeff() >= 0 && node.x() < size.x() && node.y() < size.y();
    }
};

/// Follows one level of a function through a grid, by marching squares. Its curves have the low ground on
/// their left. They end where the function is undefined, and do not run along a pole or a jump.
class ContourTracer {
public:
    using Node = ContourGrid::Node;
    using Function = std::function<double(const Point2&)>;

    /// `values` are those of f at the nodes, if they are known. Both must outlive the tracer.
    ContourTracer(const Function& f, ContourGrid grid, double height,
                  const Eigen::MatrixXd* values = nullptr);

    /// Adds the ring that passes between this node, if it is low, and the next on its right. Every ring has
    /// such a place.
    void traceFrom(const Node& node);
    std::size_t crossingCount() const { return crossingCount_; }
    const LevelSet& levelSet() const { return set_; }

private:
    struct Sample {
        Node node;
        double value = 0;
    };
    /// A grid edge from a node below the level to one that is not.
    struct Edge {
        Sample inside;
        Sample outside;
    };
    struct Crossing {
        Point2 point;
        bool onLevel = true; ///< False at the rim of the grid or of f's domain, and at a pole.
    };

    /// NaN off the grid, so that every ring closes.
    Sample sampleAt(const Node& node) const;
    Edge nextEdge(const Edge& edge) const;
    Crossing crossing(const Edge& edge) const;
    Crossing solveBetween(Point2 inside, double below, Point2 outside, double above) const;
    void smoothTo(const Point2& end, int depth, Polyline& curve) const;
    void runOnToEdge(Polyline& curve) const;
    void addRing(std::vector<Crossing> ring);

    const Function& f_;
    ContourGrid grid_;
    double height_;
    const Eigen::MatrixXd* values_;
    std::vector<bool> visited_; ///< For each node, the edge to its right.
    std::size_t crossingCount_ = 0;
    LevelSet set_;
};

} // namespace zigzag
