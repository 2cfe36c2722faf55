#include "core/geometry/plane/wall_in_view.h"

#include "core/geometry/plane/contour_tracer.h"
#include "core/problem/problem.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace zigzag {
namespace {

using GridNode = ContourGrid::Node;

/// A wall that winds through more cells than this many sides of the grid have gets a coarser grid.
constexpr std::size_t longestWall = 24;
constexpr std::size_t mostSpecks = 2500;

/// The cells that a ring passes through, and their neighbours.
std::vector<bool> cellsBeside(const std::vector<Polyline>& rings, const ContourGrid& grid) {
    std::vector<bool> beside(grid.size.prod());
    for (const Polyline& ring : rings) {
        for (const Point2& point : ring) {
            const GridNode cell = ((point - grid.corner) / grid.cell).cast<int>();
            for (int around = 0; around < 9; ++around) {
                if (const GridNode node = cell + GridNode(around % 3 - 1, around / 3 - 1);
                    grid.contains(node)) {
                    beside[node.x() + grid.size.x() * node.y()] = true;
                }
            }
        }
    }
    return beside;
}

/// Joins each point to the nearest within reach. One that is left alone makes a curve of no length.
std::vector<Polyline> strungTogether(Polyline points, double reach) {
    std::vector<Polyline> curves;
    while (!points.empty()) {
        Polyline& curve = curves.emplace_back(Polyline{points.back()});
        for (int end = 0; end < 2; ++end) {
            std::reverse(curve.begin(), curve.end());
            while (!points.empty()) {
                const auto distance = [&](const Point2& point) {
                    return (point - curve.back()).squaredNorm();
                };
                const auto next =
                    std::min_element(points.begin(), points.end(), [&](const Point2& a, const Point2& b) {
                        return distance(a) < distance(b);
                    });
                if (distance(*next) > reach * reach) {
                    break;
                }
                curve.push_back(*next);
                points.erase(next);
            }
        }
        if (curve.size() > 8 && (curve.front() - curve.back()).norm() <= reach) {
            curve.push_back(curve.front());
        }
    }
    return curves;
}

} // namespace

WallInView::WallInView(const WallShape& wall, const Plane& plane)
    : wall_(wall), plane_(plane), x_(plane.origin), variables_(plane.origin.size()) {}

double WallInView::excess(const Point2& point) const {
    x_ = plane_.origin + plane_.axes.lazyProduct(point);
    return wall_.excess(x_);
}

ValueRange WallInView::rangeIn(const Box2& box) const {
    for (Index i = 0; i < x_.size(); ++i) {
        const double middle = plane_.origin[i] + plane_.axes.row(i).dot(box.centre());
        const double reach = plane_.axes.row(i).cwiseAbs().dot(box.size()) / 2;
        variables_[i] = {middle - reach, middle + reach};
    }
    const ValueRange range = rangeOf(wall_.curved->difference, variables_, work_);
    return wall_.side > 0 ? range : range.negated();
}

Point2 WallInView::stepFrom(const Point2& point) const {
    const double value = excess(point);
    if (value == 0) {
        return Point2::Zero();
    }
    const Point2 slope =
        plane_.axes.transpose().lazyProduct(wall_.curved ? wall_.normalAt(x_) : wall_.normal);
    const double steepness = slope.hypotNorm();
    return slope / steepness * (-value / steepness);
}

bool WallInView::admits(const Point2& point, int side) const {
    const double value = side * excess(point);
    return value <= 0 || (std::isfinite(value) && stepFrom(point).norm() <= hair);
}

std::optional<bool> WallInView::holdsThroughout() const {
    const ValueRange range = rangeIn({Point2::Zero(), Point2::Constant(dots)});
    const double rounding = 1e-12 * wall_.curved->difference.firstOrder(plane_.origin).size;
    const auto moves = [this](const Expression::Node& node) {
        return node.operation == Operation::Variable && plane_.axes.row(node.variable).cwiseAbs().maxCoeff() >
                                                            1e-10 * plane_.axes.cwiseAbs().maxCoeff();
    };
    const auto& nodes = wall_.curved->difference.nodes();
    if (range.low < range.high && std::any_of(nodes.begin(), nodes.end(), moves)) {
        return std::nullopt;
    }
    return range.low <= rounding && (!wall_.isEquality() || range.high >= -rounding);
}

// The steps shrink towards a root, even a double one, and grow away from a pole.
std::optional<Point2> WallInView::pointNear(Point2 point, double reach) const {
    for (int turn = 0; turn < 40; ++turn) {
        const Point2 step = stepFrom(point);
        if (!(step.norm() <= reach)) {
            break;
        }
        point += step;
        reach = step.norm();
        if (turn > 0 && reach < hair / 4) {
            return point;
        }
    }
    return std::nullopt;
}

LevelSet WallInView::trace(int cells) const {
    // The corner is no round number, so that no line of nodes falls on an axis.
    ContourGrid grid{Point2(-3.71, -3.37), dots + 7.3, {1, 1}, 0.25};
    // Quarters the cells in which the wall or the edge of the region may lie.
    std::vector<GridNode> suspects{{0, 0}};
    while (grid.size.x() < cells) {
        std::vector<GridNode> finer;
        for (const GridNode& cell : suspects) {
            for (int part = 0; part < 4; ++part) {
                const GridNode node = 2 * cell + GridNode(part % 2, part / 2);
                const Point2 low = grid.corner + grid.cell / 2 * node.cast<double>();
                const ValueRange range = rangeIn({low, low.array() + grid.cell / 2});
                if (range.low <= 0 && (range.high >= 0 || range.hasGaps)) {
                    finer.push_back(node);
                }
            }
        }
        suspects = std::move(finer);
        grid.size *= 2;
        grid.cell /= 2;
        if (suspects.size() > longestWall / 2 * cells) {
            break;
        }
    }
    grid.size.array() += 1;
    grid.pixel = grid.cell / 8;

    const ContourTracer::Function f = [this](const Point2& point) { return excess(point); };
    ContourTracer tracer(f, grid, std::numeric_limits<double>::min());
    for (const GridNode& node : suspects) {
        tracer.traceFrom(node);
    }
    for (int row = 0; row < grid.size.y(); ++row) {
        tracer.traceFrom({grid.size.x() - 1, row});
    }
    LevelSet set = tracer.levelSet();

    // Where a region is thinner than a cell, as x² + y² ≤ 0 is, the sign need not change at any node.
    const std::vector<bool> traced = cellsBeside(set.below, grid);
    Polyline specks;
    for (const GridNode& node : suspects) {
        if (traced[node.x() + grid.size.x() * node.y()] || specks.size() >= mostSpecks) {
            continue;
        }
        const auto speck = pointNear(grid.place(node).array() + grid.cell / 2, 0.75 * grid.cell);
        const auto repeats = [&](const Point2& other) { return (other - *speck).norm() < 0.7 * grid.cell; };
        if (speck && std::none_of(specks.rbegin(), specks.rend(), repeats)) {
            specks.push_back(*speck);
        }
    }
    if (specks.size() >= mostSpecks) { // They fill an area, as those of sin²x + cos²x ≤ 1 do.
        return set;
    }
    for (Polyline& curve : strungTogether(std::move(specks), 3 * grid.cell)) {
        set.curves.push_back(std::move(curve));
    }
    return set;
}

} // namespace zigzag
