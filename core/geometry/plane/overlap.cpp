#include "core/geometry/plane/overlap.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace zigzag {
namespace {

/// A side of a ring, pointing up.
struct RisingSide {
    Point2 low;
    Point2 high;
    std::size_t shape = 0;

    Point2 at(double y) const {
        return {low.x() + (high.x() - low.x()) * ((y - low.y()) / (high.y() - low.y())), y};
    }
};

/// Sweeps a level line upwards. Between two heights at which sides begin, end or cross, the overlap is a row
/// of trapezoids, and each that stands on one of the row below joins its polygon.
class OverlapSweep {
public:
    explicit OverlapSweep(double tolerance) : tolerance_(tolerance) {}

    void add(const RisingSide& side) { sides_.push_back(&side); }

    void advance(double from, double to) {
        std::erase_if(sides_, [&](const RisingSide* side) { return side->high.y() <= from; });
        while (from < to) {
            double top = to;
            while (const auto crossing = sortAndFindCrossing(from, top)) {
                top = *crossing;
            }
            addRow(from, top);
            from = top;
        }
    }

    std::vector<Polyline> finish() {
        for (Pile& pile : piles_) {
            close(pile);
        }
        return std::move(polygons_);
    }

private:
    /// One flank of a pile of trapezoids, from the bottom up.
    struct Flank {
        Polyline points;
        const RisingSide* side = nullptr;

        void raise(const RisingSide* along, double y) {
            if (std::exchange(side, along) == along) {
                points.pop_back();
            }
            points.push_back(along->at(y));
        }
    };
    struct Pile {
        Flank left;
        Flank right;
    };

    /// If any two sides cross, two that are neighbours halfway up do.
    std::optional<double> sortAndFindCrossing(double from, double to) {
        const auto isLeftOf = [middle = (from + to) / 2](const RisingSide* a, const RisingSide* b) {
            return a->at(middle).x() < b->at(middle).x();
        };
        if (!std::is_sorted(sides_.begin(), sides_.end(), isLeftOf)) {
            std::sort(sides_.begin(), sides_.end(), isLeftOf);
        }
        for (std::size_t i = 1; i < sides_.size(); ++i) {
            const double below = sides_[i]->at(from).x() - sides_[i - 1]->at(from).x();
            const double above = sides_[i]->at(to).x() - sides_[i - 1]->at(to).x();
            const double y = from + (to - from) * (below / (below - above));
            if (below * above < 0 && y > from + tolerance_ && y < to - tolerance_) {
                return y;
            }
        }
        return std::nullopt;
    }

    void addRow(double from, double to) {
        std::vector<Pile> below = std::exchange(piles_, {});
        auto next = below.begin();
        std::array inside{false, false};
        for (std::size_t i = 0; i < sides_.size(); ++i) {
            inside[sides_[i]->shape] = !inside[sides_[i]->shape];
            if (!inside[0] || !inside[1]) {
                continue;
            }
            const Point2 left = sides_[i]->at(from);
            const Point2 right = sides_[i + 1]->at(from);
            for (; next != below.end() && next->left.points.back().x() < left.x() - tolerance_; ++next) {
                close(*next);
            }
            const bool stands = next != below.end() &&
                                (next->left.points.back() - left).norm() <= tolerance_ &&
                                (next->right.points.back() - right).norm() <= tolerance_;
            Pile& pile = piles_.emplace_back(stands ? std::move(*next++) : Pile{{{left}}, {{right}}});
            pile.left.raise(sides_[i], to);
            pile.right.raise(sides_[i + 1], to);
        }
        for (; next != below.end(); ++next) {
            close(*next);
        }
    }

    void close(Pile& pile) {
        Polyline& polygon = polygons_.emplace_back(std::move(pile.right.points));
        polygon.insert(polygon.end(), pile.left.points.rbegin(), pile.left.points.rend());
    }

    std::vector<const RisingSide*> sides_; ///< Those that the line meets, from left to right.
    double tolerance_;
    std::vector<Pile> piles_;
    std::vector<Polyline> polygons_;
};

} // namespace

std::vector<Polyline> overlapOf(const std::vector<Polyline>& first, const std::vector<Polyline>& second,
                                double tolerance) {
    std::vector<RisingSide> sides;
    std::vector<double> heights;
    for (std::size_t shape = 0; shape < 2; ++shape) {
        for (const Polyline& ring : shape == 0 ? first : second) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point2& a = ring[i];
                const Point2& b = ring[(i + 1) % ring.size()];
                if (a.y() != b.y()) {
                    sides.push_back(a.y() < b.y() ? RisingSide{a, b, shape} : RisingSide{b, a, shape});
                    heights.insert(heights.end(), {a.y(), b.y()});
                }
            }
        }
    }
    std::sort(sides.begin(), sides.end(),
              [](const RisingSide& a, const RisingSide& b) { return a.low.y() < b.low.y(); });
    std::sort(heights.begin(), heights.end());
    heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
    OverlapSweep sweep(tolerance);
    auto next = sides.begin();
    for (std::size_t i = 1; i < heights.size(); ++i) {
        for (; next != sides.end() && next->low.y() < heights[i]; ++next) {
            sweep.add(*next);
        }
        sweep.advance(heights[i - 1], heights[i]);
    }
    return sweep.finish();
}

} // namespace zigzag
