#pragma once

#include <Eigen/Core>

#include <limits>
#include <vector>

namespace zigzag {

using Point2 = Eigen::Vector2d;
using Point3 = Eigen::Vector3d;
using Polyline = std::vector<Point2>;
using Curve = std::vector<Point3>;

/// The cross product in the plane: the signed area of the parallelogram on a and b.
inline double cross2(const Point2& a, const Point2& b) {
    return a.x() * b.y() - a.y() * b.x();
}

/// A box along the axes, empty at first. Eigen's AlignedBox would bring its decompositions into every view.
template <int dimensions>
struct AxisBox {
    using Point = Eigen::Matrix<double, dimensions, 1>;

    Point low = Point::Constant(std::numeric_limits<double>::infinity());
    Point high = -low;

    static AxisBox around(const Point& centre, const Point& halfSize) {
        return {centre - halfSize, centre + halfSize};
    }

    bool isEmpty() const { return !(low.array() <= high.array()).all(); }
    Point centre() const { return low / 2 + high / 2; }
    Point size() const { return high - low; }
    bool contains(const Point& point) const {
        return (point.array() >= low.array()).all() && (point.array() <= high.array()).all();
    }
    bool contains(const AxisBox& other) const { return contains(other.low) && contains(other.high); }
    bool overlaps(const AxisBox& other) const {
        return (other.high.array() >= low.array()).all() && (other.low.array() <= high.array()).all();
    }
    AxisBox scaled(double factor) const { return around(centre(), size() * (factor / 2)); }
    AxisBox grown(double margin) const { return {low.array() - margin, high.array() + margin}; }

    /// Points that are not finite are left out.
    void extend(const Point& point) {
        if (point.allFinite()) {
            low = low.cwiseMin(point);
            high = high.cwiseMax(point);
        }
    }
};

using Box2 = AxisBox<2>;
using Box3 = AxisBox<3>;

inline Box2 flattened(const Box3& box) {
    return {box.low.head<2>(), box.high.head<2>()};
}

/// The part of a plane that is on show, and the length of one pixel in it.
struct Viewport {
    Box2 box;
    double pixel = 1;
};

} // namespace zigzag
