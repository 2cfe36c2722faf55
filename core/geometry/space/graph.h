#pragma once

#include "core/geometry/space/mesh.h"

#include <optional>

namespace zigzag {

class Objective;

/// The surface z = f(x, y). A long formula is sampled more coarsely, so that nothing takes long.
class Graph {
public:
    enum class Interest { Valleys, Peaks, All };

    /// `f` must outlive it.
    explicit Graph(const Objective& f);

    /// Its z is not finite where f is undefined.
    Point3 pointOver(const Point2& at) const;
    /// Along each side of a box.
    int cells() const { return cells_; }
    Mesh mesh(const Box3& box, const Point3& proportions) const;

    /// The box over this ground that holds the path's heights and the interesting part of the surface, with
    /// the floor well below both.
    Box3 boxOver(const Box2& ground, const Curve& path, Interest interest) const;
    /// The bounds of the level curve through a point, if that is an ellipse.
    std::optional<Box2> rimThrough(const Point2& at) const;
    /// Whether the surface within the box comes between its point over `at` and someone far off along `view`.
    bool hides(const Point2& at, const Point3& view, const Box3& box) const;

private:
    const Objective& f_;
    int cells_;
    mutable Eigen::VectorXd argument_{2}; ///< Saves an allocation for each value of f.
};

} // namespace zigzag
