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

ContourMap::ContourMap(Function f, const Viewport& viewport, std::size_t cost)
    : f_(std::move(f)), pixel_(viewport.pixel) {
    const Point2 pixels = viewport.box.size() / pixel_;
    const double exactIfSmall = std::clamp(operationBudget / static_cast<double>(cost), 16.0, 20000.0);
    cell_ = pixel_ * std::max(pixelsPerCell, std::sqrt(pixels.prod() / exactIfSmall));
    refines_ = exactIfSmall > 2000;
    // The grid keeps its place in the plane, so that the curves do not shimmer while panning.
    corner_ = ((viewport.box.low / cell_).array().floor() - 0.5) * cell_;
    const Point2 cells = ((viewport.box.high - corner_) / cell_).array().ceil() + 2;
    if (cells.allFinite()) {
        values_.resize(std::lround(cells.x()), std::lround(cells.y()));
    }
    for (int j = 0; j < values_.cols(); ++j) {
        for (int i = 0; i < values_.rows(); ++i) {
            values_(i, j) = f_(place({i, j}));
        }
    }
}

double ContourMap::valueAt(const Node& node) const {
    const bool onGrid = node.minCoeff() >= 0 && node.x() < values_.rows() && node.y() < values_.cols();
    return onGrid ? values_(node.x(), node.y()) : std::nan("");
}

// Walks through the next cell with the low ground on the left.
ContourMap::Edge ContourMap::nextEdge(const Edge& edge, double height) const {
    const Node out = edge.outside - edge.inside;
    const Node ahead(-out.y(), out.x());
    const Node left = edge.inside + ahead;
    const Node right = edge.outside + ahead;
    const bool leftIsLow = valueAt(left) < height;
    const bool rightIsLow = valueAt(right) < height;
    // Where the low corners are diagonal, the middle of the cell says whether they are joined.
    if (rightIsLow && (leftIsLow || f_((place(edge.inside) + place(right)) / 2) < height)) {
        return {right, edge.outside};
    }
    return leftIsLow ? Edge{left, right} : Edge{edge.inside, left};
}

ContourMap::Crossing ContourMap::crossing(const Edge& edge, double height) const {
    const Point2 inside = place(edge.inside);
    const Point2 outside = place(edge.outside);
    const double below = valueAt(edge.inside);
    const double above = valueAt(edge.outside);
    const bool atRim = edge.outside.minCoeff() < 0 || edge.outside.x() == values_.rows() ||
                       edge.outside.y() == values_.cols();
    if (atRim || (!refines_ && !std::isfinite(above - below))) {
        return {inside, false};
    }
    if (!refines_) {
        return {inside + (outside - inside) * ((height - below) / (above - below))};
    }
    return solveBetween(inside, below, outside, above, height);
}

// Bisection down to half a pixel, then the secant.
ContourMap::Crossing ContourMap::solveBetween(Point2 inside, double below, Point2 outside, double above,
                                              double height) const {
    const double firstRise = above - below;
    for (int halving = 0; halving < 12 && ((outside - inside) / pixel_).norm() > 0.5; ++halving) {
        const Point2 middle = (inside + outside) / 2;
        if (const double value = f_(middle); value < height) {
            inside = middle;
            below = value;
        } else {
            outside = middle;
            above = value;
        }
    }
    if (!std::isfinite(above - below) || above - below > firstRise) {
        return {inside, false};
    }
    return {inside + (outside - inside) * ((height - below) / (above - below))};
}

// Looks for the level on the chord's perpendicular bisector, and goes by way of it if the chord misses it.
void ContourMap::smoothTo(const Point2& end, double height, int depth, Polyline& curve) const {
    const Point2 chord = end - curve.back();
    if (depth > 0 && (chord / pixel_).norm() > 1.5) {
        const Point2 middle = end - chord / 2;
        const double value = f_(middle);
        const Point2 towards =
            Point2(chord.y(), -chord.x()) / (chord / pixel_).norm() * (value < height ? 1 : -1);
        for (const double pixels : {0.2, 1.0, 4.0, 16.0}) {
            const Point2 probe = middle + pixels * towards;
            const double probed = f_(probe);
            if ((probed < height) == (value < height)) {
                continue;
            }
            if (pixels > 0.2) {
                const Crossing found = value < height ? solveBetween(middle, value, probe, probed, height)
                                                      : solveBetween(probe, probed, middle, value, height);
                if (found.onLevel) {
                    smoothTo(found.point, height, depth - 1, curve);
                    smoothTo(end, height, depth - 1, curve);
                    return;
                }
            }
            break;
        }
    }
    curve.push_back(end);
}

void ContourMap::addRing(const std::vector<Crossing>& ring, double height, LevelSet& set) const {
    Polyline& outline = set.below.emplace_back(Polyline{ring.back().point});
    std::size_t curveStart = 0;
    const auto endCurve = [&] {
        if (outline.size() > curveStart + 1) {
            set.curves.emplace_back(outline.begin() + static_cast<std::ptrdiff_t>(curveStart), outline.end());
        }
        curveStart = outline.size();
    };
    const Crossing* previous = &ring.back();
    for (const Crossing& next : ring) {
        if (previous->onLevel && next.onLevel) {
            smoothTo(next.point, height, refines_ ? 3 : 0, outline);
        } else {
            endCurve();
            outline.push_back(next.point);
        }
        previous = &next;
    }
    endCurve();
}

LevelSet ContourMap::levelSet(double height) const {
    LevelSet set;
    std::size_t points = 0;
    // Every ring has an edge that leaves the low ground to the right, so these are the ones to start from.
    Eigen::ArrayXX<bool> visited = Eigen::ArrayXX<bool>::Constant(values_.rows(), values_.cols(), false);
    for (int j = 0; j < values_.cols(); ++j) {
        for (int i = 0; i < values_.rows() && points < pointBudget; ++i) {
            if (!(values_(i, j) < height) || visited(i, j) || valueAt({i + 1, j}) < height) {
                continue;
            }
            std::vector<Crossing> ring;
            for (Edge edge{{i, j}, {i + 1, j}};; edge = nextEdge(edge, height)) {
                if (edge.outside.x() > edge.inside.x() &&
                    std::exchange(visited(edge.inside.x(), edge.inside.y()), true)) {
                    break;
                }
                ring.push_back(crossing(edge, height));
            }
            points += ring.size();
            addRing(ring, height, set);
        }
    }
    return set;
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
