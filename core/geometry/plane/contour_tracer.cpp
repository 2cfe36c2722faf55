#include "core/geometry/plane/contour_tracer.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace zigzag {

ContourTracer::ContourTracer(const Function& f, ContourGrid grid, double height,
                             const Eigen::MatrixXd* values)
    : f_(f), grid_(std::move(grid)), height_(height), values_(values), visited_(grid_.size.prod()) {}

ContourTracer::Sample ContourTracer::sampleAt(const Node& node) const {
    if (!grid_.contains(node)) {
        return {node, std::nan("")};
    }
    return {node, values_ != nullptr ? (*values_)(node.x(), node.y()) : f_(grid_.place(node))};
}

// Walks through the next cell with the low ground on the left.
ContourTracer::Edge ContourTracer::nextEdge(const Edge& edge) const {
    const Node out = edge.outside.node - edge.inside.node;
    const Node ahead(-out.y(), out.x());
    const Sample left = sampleAt(edge.inside.node + ahead);
    const Sample right = sampleAt(edge.outside.node + ahead);
    const bool leftIsLow = left.value < height_;
    // Where the low corners are diagonal, the middle of the cell says whether they are joined.
    if (right.value < height_ &&
        (leftIsLow || f_((grid_.place(edge.inside.node) + grid_.place(right.node)) / 2) < height_)) {
        return {right, edge.outside};
    }
    return leftIsLow ? Edge{left, right} : Edge{edge.inside, left};
}

ContourTracer::Crossing ContourTracer::crossing(const Edge& edge) const {
    const Point2 inside = grid_.place(edge.inside.node);
    const Point2 outside = grid_.place(edge.outside.node);
    const double below = edge.inside.value;
    const double above = edge.outside.value;
    if (!grid_.contains(edge.outside.node) || (!grid_.pixel && !std::isfinite(above - below))) {
        return {inside, false};
    }
    if (!grid_.pixel) {
        return {inside + (outside - inside) * ((height_ - below) / (above - below))};
    }
    return solveBetween(inside, below, outside, above);
}

// Bisection down to half a pixel, then the secant. The rise across a level shrinks with the interval, and
// that across a pole or a jump does not. Beside the edge of f's domain it takes longer to tell.
ContourTracer::Crossing ContourTracer::solveBetween(Point2 inside, double below, Point2 outside,
                                                    double above) const {
    double firstRise = above - below;
    for (int halving = 0; halving < 18; ++halving) {
        const Point2 middle = (inside + outside) / 2;
        if (const double value = f_(middle); value < height_) {
            inside = middle;
            below = value;
        } else {
            outside = middle;
            above = value;
        }
        const double rise = above - below;
        firstRise = std::isfinite(firstRise) ? firstRise : rise;
        if (std::isfinite(rise) && rise <= 0.75 * firstRise + 1e-12 * std::abs(height_) &&
            ((outside - inside) / *grid_.pixel).norm() <= 0.5) {
            return {inside + (outside - inside) * ((height_ - below) / rise)};
        }
    }
    return {inside, false};
}

// Looks for the level on the chord's perpendicular bisector, and goes by way of it if the chord misses it.
void ContourTracer::smoothTo(const Point2& end, int depth, Polyline& curve) const {
    const Point2 chord = end - curve.back();
    if (depth > 0 && grid_.pixel && (chord / *grid_.pixel).norm() > 1.5) {
        const Point2 middle = end - chord / 2;
        const double value = f_(middle);
        const Point2 towards =
            Point2(chord.y(), -chord.x()) / (chord / *grid_.pixel).norm() * (value < height_ ? 1 : -1);
        for (const double pixels : {0.2, 1.0, 4.0, 16.0}) {
            const Point2 probe = middle + pixels * towards;
            const double probed = f_(probe);
            if ((probed < height_) == (value < height_)) {
                continue;
            }
            if (pixels > 0.2) {
                const Crossing found = value < height_ ? solveBetween(middle, value, probe, probed)
                                                       : solveBetween(probe, probed, middle, value);
                if (found.onLevel) {
                    smoothTo(found.point, depth - 1, curve);
                    smoothTo(end, depth - 1, curve);
                    return;
                }
            }
            break;
        }
    }
    curve.push_back(end);
}

// The last crossing may be a cell short of the edge of f's domain, so the curve goes straight on to that.
void ContourTracer::runOnToEdge(Polyline& curve) const {
    const Point2 along = (curve.back() - curve[curve.size() - 2]).stableNormalized();
    Point2 inside = curve.back();
    Point2 outside = inside + along * (1.5 * grid_.cell);
    if (std::isfinite(f_(outside))) {
        return;
    }
    // The level must stay within a pixel.
    const Point2 right = Point2(along.y(), -along.x()) * *grid_.pixel;
    const double slack =
        std::fmin(std::abs(f_(inside + right) - height_), std::abs(f_(inside - right) - height_));
    for (int halving = 0; halving < 6; ++halving) {
        const Point2 middle = (inside + outside) / 2;
        (std::abs(f_(middle) - height_) <= slack ? inside : outside) = middle;
    }
    if (inside != curve.back()) {
        curve.push_back(inside);
    }
}

void ContourTracer::addRing(std::vector<Crossing> ring) {
    // A ring that leaves the level begins there, so that no curve is cut in two.
    std::rotate(ring.begin(),
                std::find_if(ring.begin(), ring.end(), [](const Crossing& each) { return !each.onLevel; }),
                ring.end());
    Polyline& outline = set_.below.emplace_back(Polyline{ring.front().point});
    std::size_t curveStart = 0;
    const auto endCurve = [&] {
        if (outline.size() > curveStart + 1) {
            Polyline& curve = set_.curves.emplace_back(
                outline.begin() + static_cast<std::ptrdiff_t>(curveStart), outline.end());
            for (int end = 0; end < 2 && grid_.pixel && !ring.front().onLevel; ++end) {
                runOnToEdge(curve);
                std::reverse(curve.begin(), curve.end());
            }
        }
        curveStart = outline.size();
    };
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Crossing& next = ring[(i + 1) % ring.size()];
        if (ring[i].onLevel && next.onLevel) {
            smoothTo(next.point, 3, outline);
        } else {
            endCurve();
            outline.push_back(next.point);
        }
    }
    endCurve();
}

void ContourTracer::traceFrom(const Node& node) {
    const auto visited = [this](const Node& at) { return visited_[at.x() + grid_.size.x() * at.y()]; };
    if (visited(node)) {
        return;
    }
    const Sample low = sampleAt(node);
    if (!(low.value < height_)) {
        return;
    }
    Edge edge{low, sampleAt(node + Node::UnitX())};
    if (edge.outside.value < height_) {
        return;
    }
    std::vector<Crossing> ring;
    for (;; edge = nextEdge(edge)) {
        if (edge.outside.node.x() > edge.inside.node.x()) {
            if (visited(edge.inside.node)) {
                break;
            }
            visited(edge.inside.node) = true;
        }
        ring.push_back(crossing(edge));
    }
    crossingCount_ += ring.size();
    addRing(std::move(ring));
}

} // namespace zigzag
