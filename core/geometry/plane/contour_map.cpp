#include "core/geometry/plane/contour_map.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace zigzag {
namespace {

constexpr double pixelsPerCell = 7;
constexpr double operationBudget = 1.5e6;
/// A wildly oscillating f has more curve than anyone can read; past this many points a level is left as it
/// is.
constexpr std::size_t pointBudget = 3000;

} // namespace

ContourMap::ContourMap(Function f, const Viewport& viewport, std::size_t cost) : f_(std::move(f)) {
    const Point2 pixels = viewport.box.size() / viewport.pixel;
    const double exactIfSmall = std::clamp(operationBudget / static_cast<double>(cost), 16.0, 20000.0);
    grid_.cell = viewport.pixel * std::max(pixelsPerCell, std::sqrt(pixels.prod() / exactIfSmall));
    if (exactIfSmall > 2000) {
        grid_.pixel = viewport.pixel;
    }
    // The grid keeps its place in the plane, so that the curves do not shimmer while panning.
    grid_.corner = ((viewport.box.low / grid_.cell).array().floor() - 0.5) * grid_.cell;
    const Point2 cells = ((viewport.box.high - grid_.corner) / grid_.cell).array().ceil() + 2;
    if (cells.allFinite()) {
        grid_.size = cells.cast<int>();
    }
    values_.resize(grid_.size.x(), grid_.size.y());
    for (int j = 0; j < values_.cols(); ++j) {
        for (int i = 0; i < values_.rows(); ++i) {
            values_(i, j) = f_(grid_.place({i, j}));
        }
    }
}

LevelSet ContourMap::levelSet(double height) const {
    ContourTracer tracer(f_, grid_, height, &values_);
    for (int j = 0; j < values_.cols(); ++j) {
        for (int i = 0; i < values_.rows() && tracer.crossingCount() < pointBudget; ++i) {
            const bool nextIsBelow = i + 1 < values_.rows() && values_(i + 1, j) < height;
            if (values_(i, j) < height && !nextIsBelow) {
                tracer.traceFrom({i, j});
            }
        }
    }
    return tracer.levelSet();
}

std::vector<Level> ContourMap::levels(int count) const {
    std::vector<double> sorted;
    for (Eigen::Index i = 0; i < values_.size(); i += values_.size() > 3000 ? 3 : 1) {
        if (std::isfinite(values_(i))) {
            sorted.push_back(values_(i));
        }
    }
    if (sorted.empty()) {
        return {};
    }
    std::sort(sorted.begin(), sorted.end());
    // About a minimiser the area within a curve grows as the square of its radius, so this spaces them
    // evenly.
    const auto quantile = [&](int rung) {
        const double radius = static_cast<double>(rung) / (count + 1);
        return sorted[std::lround(radius * radius * static_cast<double>(sorted.size() - 1))];
    };
    std::vector<Level> levels;
    for (int rung = 1; rung <= count; ++rung) {
        const double height = quantile(rung);
        const double gap = std::min(height - quantile(rung - 1), quantile(rung + 1) - height);
        if (gap > 1e-13 * std::abs(height)) {
            levels.push_back(rounded(0, {height, gap}, 0.3));
        }
    }
    return levels;
}

} // namespace zigzag
