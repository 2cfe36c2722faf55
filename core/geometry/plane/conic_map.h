#pragma once

#include "core/geometry/plane/level_map.h"

#include <functional>

namespace zigzag {

/// A quadratic about the centre of a viewport.
struct LocalQuadratic {
    double value = 0;
    Point2 gradient;
    Eigen::Matrix2d hessian;
    Point2 gradientError = Point2::Zero(); ///< What rounding may have put into each entry of the gradient.
};

/// The exact level sets of a quadratic: ellipses, hyperbolas, parabolas or lines. Along its principal axes u
/// and v, the height is ½λ_u u² + g_u u + ½λ_v v² + g_v v, with λ or g zero for each axis.
class ConicMap : public LevelMap {
public:
    ConicMap(const LocalQuadratic& quadratic, Viewport viewport);

    double base() const override { return base_; }
    double heightAt(const Point2& point) const override;
    LevelSet levelSet(double height) const override;
    std::vector<Level> levels(int count) const override;

private:
    /// From a parameter to (u, v).
    using Curve = std::function<Point2(double)>;

    Point2 place(const Point2& uv) const { return origin_ + axes_ * uv; }
    Polyline trace(const Curve& curve, double from, double to) const;
    void refine(const Curve& curve, double from, double to, int depth, Polyline& line) const;
    /// Adds an open curve, and the side of it that lies towards `opening` in (u, v).
    void addBranch(Polyline branch, const Point2& opening, LevelSet& set) const;

    // Each of these encloses the convex side of its curves.
    LevelSet ellipse(double height) const;
    LevelSet hyperbola(double height) const;
    LevelSet parabola(double height) const;
    LevelSet parallelLines(double height) const;
    LevelSet line(double height) const;

    Viewport viewport_;
    Eigen::Matrix2d axes_; ///< Columns u and v; u has the greater curvature.
    Point2 origin_;
    Point2 curvature_;
    Point2 slope_;
    Point2 reach_; ///< The viewport lies well within |u|, |v| ≤ reach.
    double base_ = 0;
};

} // namespace zigzag
