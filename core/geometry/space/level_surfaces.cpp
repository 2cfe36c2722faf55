#include "core/geometry/space/level_surfaces.h"

#include "core/geometry/space/meshing.h"
#include "core/problem/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

constexpr double volumeOperationBudget = 4e5;

/// A long formula gets a coarser grid.
int volumeCellsFor(const Objective& f) {
    const double cost = f.quadratic() ? 1 : static_cast<double>(f.expression()->nodes().size());
    return static_cast<int>(std::clamp(std::cbrt(volumeOperationBudget / cost), 2.0, 23.0));
}

} // namespace

LevelSurfaces::LevelSurfaces(const Objective& f, const std::optional<Diagnosis>& diagnosis, const Box3& box)
    : f_(f), box_(box) {
    if (!f.quadratic()) {
        return;
    }
    const Eigen::Matrix3d a = f.quadratic()->aAsDoubles();
    const Point3 b = toDoubles(f.quadratic()->b());
    origin_ = box.centre();
    axes_ = diagnosis->eigenvectors;
    curvature_ = toDoubles(diagnosis->eigenvalues);
    slope_ = axes_.transpose() * ((a / 2 + a.transpose() / 2) * origin_ - b);
    base_ = f.value(Eigen::VectorXd(origin_));
    for (int axis = 0; axis < 3; ++axis) {
        // Complete the square, unless the centre is so far away that the curvature cannot be seen.
        if (const double shift = -slope_[axis] / curvature_[axis]; std::abs(shift) < 1e5 * box.size().sum()) {
            origin_ += shift * axes_.col(axis);
            base_ += slope_[axis] * shift / 2;
            slope_[axis] = 0;
        } else {
            curvature_[axis] = 0;
        }
    }
}

double LevelSurfaces::heightAlongAxes(const Point3& u) const {
    if (f_.quadratic()) {
        return (curvature_.cwiseProduct(u) / 2 + slope_).dot(u);
    }
    argument_ = u;
    return f_.value(argument_);
}

double LevelSurfaces::heightAt(const Point3& point) const {
    return heightAlongAxes(axes_.transpose() * (point - origin_));
}

std::optional<Ellipsoid> LevelSurfaces::ellipsoid(double height) const {
    const double sign = height < 0 ? -1 : 1;
    if (!((sign * curvature_).minCoeff() > 0) || !std::isnormal(height)) {
        return std::nullopt;
    }
    return Ellipsoid{origin_, axes_, std::sqrt(2 * sign * height) * (sign * curvature_).array().rsqrt()};
}

Box3 LevelSurfaces::gridBox(double height) const {
    Box3 grid = Box3::around(axes_.transpose() * (box_.centre() - origin_),
                             axes_.transpose().cwiseAbs() * box_.size() / 2);
    const Point3 reach = grid.low.cwiseAbs().cwiseMax(grid.high.cwiseAbs());
    for (int axis = 0; axis < 3; ++axis) {
        if (curvature_[axis] == 0) {
            continue;
        }
        // ½|λ|u² is at most the height plus all that the other axes can take away.
        const double sign = curvature_[axis] < 0 ? -1 : 1;
        const Point3 opposed = (-sign * curvature_).cwiseMax(0);
        const double most = sign * height + (opposed.cwiseProduct(reach) / 2 + slope_.cwiseAbs()).dot(reach);
        const double limit = 1.03 * std::sqrt(2 * std::max(most, 0.0)) / std::sqrt(sign * curvature_[axis]);
        grid.low[axis] = std::max(grid.low[axis], -limit);
        grid.high[axis] = std::min(grid.high[axis], limit);
    }
    return grid;
}

Box3 LevelSurfaces::scoutedBox(double height, const Point3& near) const {
    const int cells = volumeCellsFor(f_) / 2;
    Box3 searched = box_;
    for (int attempt = 0; attempt < 6; ++attempt) {
        const auto coarse =
            zeroSurface([&](const Point3& point) { return heightAt(point) - height; }, searched, cells);
        if (!coarse) {
            break;
        }
        Box3 found;
        for (const Mesh::Vertex& vertex : coarse->vertices) {
            found.extend(vertex.point);
        }
        if (!found.isEmpty()) {
            found = found.grown(1.5 * searched.size().maxCoeff() / cells);
            return {found.low.cwiseMax(box_.low), found.high.cwiseMin(box_.high)};
        }
        searched = Box3::around(near, searched.size() / 6);
    }
    return box_;
}

std::vector<HalfSpace> LevelSurfaces::mirrors() const {
    std::vector<HalfSpace> planes;
    for (int axis = 0; axis < 3; ++axis) {
        if (f_.quadratic() && slope_[axis] == 0) {
            planes.push_back({axes_.col(axis), axes_.col(axis).dot(origin_)});
        }
    }
    return planes;
}

Mesh LevelSurfaces::mesh(double height, const Point3& near) const {
    const Box3 grid = f_.quadratic() ? gridBox(height) : scoutedBox(height, near);
    if (!(grid.size().minCoeff() > 0) || !std::isfinite(height)) {
        return {};
    }
    std::optional<Mesh> found;
    for (int cells = volumeCellsFor(f_); !found; cells /= 2) {
        found = zeroSurface([&](const Point3& u) { return heightAlongAxes(u) - height; }, grid, cells);
    }
    for (Mesh::Vertex& vertex : found->vertices) {
        vertex = {origin_ + axes_ * vertex.point, axes_ * vertex.normal};
    }
    for (const HalfSpace& side : sidesOf(box_)) {
        found->cut(side);
    }
    found->findRim();
    return std::move(*found);
}

std::vector<double> LevelSurfaces::quantiles(const std::vector<double>& parts) const {
    const int side = volumeCellsFor(f_) / 2 + 1;
    std::vector<double> sample;
    for (int index = 0; index < side * side * side; ++index) {
        const Eigen::Array3i node(index % side, index / side % side, index / (side * side));
        const Point3 offset = box_.size().array() * (node.cast<double>() + 0.5) / side;
        if (const double height = heightAt(box_.low + offset); std::isfinite(height)) {
            sample.push_back(height);
        }
    }
    std::sort(sample.begin(), sample.end());
    std::vector<double> heights;
    for (std::size_t i = 0; i < parts.size() && !sample.empty(); ++i) {
        heights.push_back(sample[std::lround(parts[i] * static_cast<double>(sample.size() - 1))]);
    }
    heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
    return heights;
}

} // namespace zigzag
