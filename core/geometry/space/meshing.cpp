#include "core/geometry/space/meshing.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using Node = Eigen::Vector3i;

Point3 unitOrUp(const Point3& direction) {
    return direction.allFinite() && !direction.isZero(0) ? direction.stableNormalized() : Point3::UnitZ();
}

class TetrahedronMarch {
public:
    TetrahedronMarch(const std::function<double(const Point3&)>& f, const Box3& box, int cells)
        : f_(f), corner_(box.low), cell_(box.size() / cells), side_(cells + 1),
          values_(side_ * side_ * side_), edgeVertices_(8 * values_.size(), unknown) {
        for (int index = 0; index < std::ssize(values_); ++index) {
            values_[index] = f(place(nodeAt(index)));
        }
    }

    std::optional<Mesh> run() {
        for (int index = 0; index < std::ssize(values_); ++index) {
            if (const Node node = nodeAt(index); node.maxCoeff() + 1 < side_ && isCrossed(node)) {
                addCell(node);
            }
            if (std::ssize(mesh_.vertices) > 24 * side_ * side_) {
                return std::nullopt;
            }
        }
        return std::move(mesh_);
    }

private:
    static constexpr int unknown = -2;
    static constexpr int missing = -1;

    struct Edge {
        Node below;
        Node above;
    };

    Node nodeAt(int index) const { return {index % side_, index / side_ % side_, index / (side_ * side_)}; }
    int indexOf(const Node& node) const { return node.x() + side_ * (node.y() + side_ * node.z()); }
    Point3 place(const Node& node) const { return corner_ + cell_.cwiseProduct(node.cast<double>()); }
    bool isBelow(const Node& node) const { return values_[indexOf(node)] < 0; }

    bool isCrossed(const Node& node) const {
        int below = 0;
        for (int corner = 0; corner < 8; ++corner) {
            below += isBelow(node + Node(corner % 2, corner / 2 % 2, corner / 4)) ? 1 : 0;
        }
        return below % 8 != 0;
    }

    /// Six tetrahedra about the cell's diagonal, one for each order in which to walk the three axes.
    void addCell(const Node& node) {
        std::array axes{0, 1, 2};
        do {
            const Node second = node + Node::Unit(axes[0]);
            addTetrahedron({node, second, second + Node::Unit(axes[1]), node + Node::Ones()});
        } while (std::next_permutation(axes.begin(), axes.end()));
    }

    void addTetrahedron(std::array<Node, 4> nodes) {
        const auto below =
            std::partition(nodes.begin(), nodes.end(), [this](const Node& node) { return isBelow(node); }) -
            nodes.begin();
        const auto& [a, b, c, d] = nodes;
        if (below == 1) {
            addTriangle({{{a, b}, {a, c}, {a, d}}});
        } else if (below == 2) {
            addTriangle({{{a, c}, {a, d}, {b, d}}});
            addTriangle({{{a, c}, {b, d}, {b, c}}});
        } else if (below == 3) {
            addTriangle({{{a, d}, {b, d}, {c, d}}});
        }
    }

    void addTriangle(const std::array<Edge, 3>& edges) {
        std::array corners{vertexOn(edges[0]), vertexOn(edges[1]), vertexOn(edges[2])};
        const auto middle = [&](int i) -> Point3 { return (edges[i].below + edges[i].above).cast<double>(); };
        const Point3 uphill = (edges[0].above - edges[0].below).cast<double>();
        if (cross(middle(1) - middle(0), middle(2) - middle(0)).dot(uphill) < 0) {
            std::swap(corners[1], corners[2]);
        }
        if (std::find(corners.begin(), corners.end(), missing) == corners.end()) {
            mesh_.triangles.push_back(corners);
        }
    }

    int vertexOn(const Edge& edge) {
        const int direction = (edge.above - edge.below).cwiseAbs().dot(Node(1, 2, 4));
        int& vertex = edgeVertices_[8 * indexOf(edge.below.cwiseMin(edge.above)) + direction];
        if (vertex == unknown) {
            const std::optional<Point3> point = zeroOn(edge);
            vertex = point ? static_cast<int>(mesh_.vertices.size()) : missing;
            if (point) {
                mesh_.vertices.push_back({*point, normalAt(*point)});
            }
        }
        return vertex;
    }

    /// Bisection, then the secant.
    std::optional<Point3> zeroOn(const Edge& edge) const {
        std::array ends{place(edge.below), place(edge.above)};
        std::array values{values_[indexOf(edge.below)], values_[indexOf(edge.above)]};
        const double firstRise = values[1] - values[0];
        for (int halving = 0; halving < 4; ++halving) {
            const Point3 middle = (ends[0] + ends[1]) / 2;
            const double value = f_(middle);
            ends[value < 0 ? 0 : 1] = middle;
            values[value < 0 ? 0 : 1] = value;
        }
        const double rise = values[1] - values[0];
        if (!std::isfinite(rise) || rise > 4 * firstRise) {
            return std::nullopt;
        }
        return ends[0] - (ends[1] - ends[0]) * (values[0] / rise);
    }

    Point3 normalAt(const Point3& point) const {
        const double value = f_(point);
        Point3 rise;
        for (int axis = 0; axis < 3; ++axis) {
            rise[axis] = f_(point + Point3::Unit(axis) * (cell_[axis] / 256)) - value;
        }
        return unitOrUp(rise.cwiseQuotient(cell_ / cell_.maxCoeff()));
    }

    const std::function<double(const Point3&)>& f_;
    Point3 corner_;
    Point3 cell_;
    int side_;
    std::vector<double> values_;
    std::vector<int> edgeVertices_;
    Mesh mesh_;
};

} // namespace

std::optional<Mesh> zeroSurface(const std::function<double(const Point3&)>& f, const Box3& box, int cells) {
    return TetrahedronMarch(f, box, cells).run();
}

Mesh graphSurface(const std::function<double(const Point2&)>& f, const Box3& box, const Point3& proportions,
                  int cells) {
    const Point2 cell = box.size().head<2>() / cells;
    const auto pointOver = [&](const Point2& at) { return Point3(at.x(), at.y(), f(at)); };
    const auto isInside = [&](const Point3& point) {
        return point.z() >= box.low.z() && point.z() <= box.high.z();
    };
    Mesh mesh;
    for (int j = 0; j <= cells; ++j) {
        for (int i = 0; i <= cells; ++i) {
            const int index = static_cast<int>(mesh.vertices.size());
            mesh.vertices.push_back(
                {pointOver(box.low.head<2>() + cell.cwiseProduct(Point2(i, j))), {0, 0, 1}});
            if (i < cells && j < cells) {
                mesh.triangles.push_back({index, index + 1, index + cells + 2});
                mesh.triangles.push_back({index, index + cells + 2, index + cells + 1});
            }
        }
    }
    mesh.cut([&](const Mesh::Vertex& vertex) { return isInside(vertex.point); },
             [&](Mesh::Vertex kept, Mesh::Vertex lost) {
                 for (int halving = 0; halving < 12; ++halving) {
                     const Point3 middle = pointOver((kept.point.head<2>() + lost.point.head<2>()) / 2);
                     (isInside(middle) ? kept : lost).point = middle;
                 }
                 return kept;
             });
    for (Mesh::Vertex& vertex : mesh.vertices) {
        for (int axis = 0; axis < 2; ++axis) {
            const Point2 nudge = Point2::Unit(axis) * (cell[axis] / 64);
            const double ahead = f(vertex.point.head<2>() + nudge) - vertex.point.z();
            const double rise =
                std::isfinite(ahead) ? ahead : vertex.point.z() - f(vertex.point.head<2>() - nudge);
            vertex.normal[axis] = -rise / box.size().z() * proportions.z() * 64 * cells / proportions[axis];
        }
        vertex.normal = unitOrUp(vertex.normal);
    }
    mesh.findRim();
    return mesh;
}

} // namespace zigzag
