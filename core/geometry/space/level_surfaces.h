#pragma once

#include "core/geometry/space/ellipsoid.h"
#include "core/geometry/space/mesh.h"

#include <optional>

namespace zigzag {

class Objective;
struct Diagnosis;

/// The level surfaces of an f of three variables in one box. As in a LevelMap, heights count from `base`.
class LevelSurfaces {
public:
    /// `f` must outlive this. A quadratic comes with its diagnosis.
    LevelSurfaces(const Objective& f, const std::optional<Diagnosis>& diagnosis, const Box3& box);

    double base() const { return base_; }
    double heightAt(const Point3& point) const;
    /// The whole level surface, if it is an ellipsoid.
    std::optional<Ellipsoid> ellipsoid(double height) const;
    /// The part of the level surface within the box. The work is bounded, whatever f is. A surface that is
    /// too small for the grid is looked for about the point `near`.
    Mesh mesh(double height, const Point3& near) const;
    /// The planes in which the level surfaces of a quadratic are symmetric.
    std::vector<HalfSpace> mirrors() const;
    /// The heights below which these parts of the box lie, ascending and without repeats.
    std::vector<double> quantiles(const std::vector<double>& parts) const;

private:
    double heightAlongAxes(const Point3& u) const;
    /// A box along the principal axes that holds the visible part of the surface closely, so that a grid in
    /// it resolves a needle or a disc as well as it does a ball.
    Box3 gridBox(double height) const;
    /// The same for any f, found on a coarse grid.
    Box3 scoutedBox(double height, const Point3& near) const;

    const Objective& f_;
    Box3 box_;
    // x = origin + axes · u. For a quadratic the height is Σ ½λᵢuᵢ² + gᵢuᵢ, with λ or g zero for each axis.
    Point3 origin_ = Point3::Zero();
    Eigen::Matrix3d axes_ = Eigen::Matrix3d::Identity();
    Point3 curvature_ = Point3::Zero();
    Point3 slope_ = Point3::Zero();
    double base_ = 0;
    mutable Eigen::VectorXd argument_{3}; ///< Saves an allocation for each value of f.
};

} // namespace zigzag
