#pragma once

#include "core/geometry/plane/contour_tracer.h"

namespace zigzag {

/// The level sets of any f, traced through a grid of its values. Where f is undefined there are no curves.
class ContourMap : public LevelMap {
public:
    using Function = ContourTracer::Function;

    /// `cost` is the number of operations in one value of f. A long formula gets a coarser grid, so that the
    /// picture never takes long.
    ContourMap(Function f, const Viewport& viewport, std::size_t cost);

    double base() const override { return 0; }
    double heightAt(const Point2& point) const override { return f_(point); }
    LevelSet levelSet(double height) const override;
    std::vector<Level> levels(int count) const override;

private:
    Function f_;
    ContourGrid grid_;
    Eigen::MatrixXd values_;
};

} // namespace zigzag
