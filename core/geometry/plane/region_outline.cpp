#include "core/geometry/plane/region_outline.h"

#include "core/geometry/plane/overlap.h"
#include "core/geometry/plane/wall_in_view.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace zigzag {
namespace {

/// The operations in one value of all curved walls, times the cells along a side of the grid.
constexpr std::size_t tracingBudget = 200'000;
constexpr int framingCells = 128;

Point2 nearestOn(const Point2& from, const Point2& to, const Point2& point) {
    const Point2 along = (to - from).stableNormalized();
    return from + along * std::clamp(along.dot(point - from), 0.0, std::max(0.0, along.dot(to - from)));
}

Box2 boundsOf(const Polyline& line) {
    Box2 bounds;
    for (const Point2& point : line) {
        bounds.extend(point);
    }
    return bounds;
}

/// Douglas and Peucker (1973), for a line in dots.
Polyline thinned(const Polyline& line) {
    Polyline kept{line.front()};
    std::vector<std::size_t> ends{line.size() - 1};
    for (std::size_t from = 0; !ends.empty();) {
        const Point2 chord = line[ends.back()] - line[from];
        const double scale = chord.isZero(0) ? 0 : 1 / chord.squaredNorm();
        std::size_t furthest = from;
        double most = 0.05 * 0.05;
        for (std::size_t i = from + 1; i < ends.back(); ++i) {
            const Point2 offset = line[i] - line[from];
            const double miss =
                (offset - chord * std::clamp(offset.dot(chord) * scale, 0.0, 1.0)).squaredNorm();
            if (miss > most) {
                most = miss;
                furthest = i;
            }
        }
        if (furthest > from) {
            ends.push_back(furthest);
        } else {
            from = ends.back();
            ends.pop_back();
            kept.push_back(line[from]);
        }
    }
    return kept;
}

/// With few corners, at few different heights, so that even a wildly winding wall is swept quickly.
std::vector<Polyline> forFilling(std::vector<Polyline> rings) {
    for (Polyline& ring : rings) {
        ring = thinned(ring);
        for (Point2& point : ring) {
            point.y() = std::round(8 * point.y()) / 8;
        }
    }
    return rings;
}

/// The stretches of the lines on which `isKept` holds. A ring is not cut where it begins.
template <typename Predicate>
std::vector<Polyline> stretchesWhere(const std::vector<Polyline>& lines, Predicate isKept) {
    const auto endBetween = [&](Point2 kept, Point2 lost) {
        for (int halving = 0; halving < 14; ++halving) {
            const Point2 middle = (kept + lost) / 2;
            (isKept(middle) ? kept : lost) = middle;
        }
        return kept;
    };
    std::vector<Polyline> stretches;
    for (const Polyline& line : lines) {
        const std::size_t first = stretches.size();
        bool wasKept = false;
        for (std::size_t i = 0; i < line.size(); ++i) {
            const bool kept = isKept(line[i]);
            if (kept && !wasKept) {
                stretches.push_back(i > 0 ? Polyline{endBetween(line[i], line[i - 1])} : Polyline());
            }
            if (kept || wasKept) {
                stretches.back().push_back(kept ? line[i] : endBetween(line[i - 1], line[i]));
            }
            wasKept = kept;
        }
        if (stretches.size() > first + 1 && stretches.back().back() == stretches[first].front()) {
            stretches[first].insert(stretches[first].begin(), stretches.back().begin(),
                                    stretches.back().end() - 1);
            stretches.pop_back();
        }
    }
    return stretches;
}

/// Bends and cuts the outline of the flat walls to the curved ones. It works in the dots of `WallInView`.
class CurvedOutline {
public:
    CurvedOutline(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box, int cells)
        : walls_(walls), box_(box), dot_(box.size() / WallInView::dots),
          view_{plane.pointAt(box.low), plane.axes * dot_.asDiagonal(), {}}, cells_(cells) {}

    RegionOutline from(RegionOutline flat) {
        RegionOutline outline;
        outline.polygons.reserve(flat.polygons.size());
        for (const Polyline& polygon : flat.polygons) {
            outline.polygons.push_back(inDots(polygon));
        }
        for (WallCurves& curves : flat.walls) {
            for (Polyline& edge : curves.edges) {
                edge = sampled(inDots(edge));
            }
            curves.lines = {inDots(curves.lines.front())};
            outline.walls.push_back(std::move(curves));
        }
        bool isEmpty = flat.polygons.empty();
        for (std::size_t index = 0; index < walls_.size(); ++index) {
            if (!walls_[index].curved) {
                continue;
            }
            const WallInView wall(walls_[index], view_);
            if (const auto holds = wall.holdsThroughout()) {
                isEmpty = isEmpty || !*holds;
                continue;
            }
            const LevelSet set = wall.trace(cells_);
            outline.polygons = walls_[index].isEquality()
                                   ? std::vector<Polyline>()
                                   : overlapOf(outline.polygons, forFilling(set.below), 1e-3);
            const auto lines = stretchesWhere(set.curves, [](const Point2& point) {
                return point.minCoeff() >= 0 && point.maxCoeff() <= WallInView::dots;
            });
            if (!lines.empty()) {
                outline.walls.push_back({index, lines, lines});
            }
            cutting_.push_back(index);
        }
        for (WallCurves& curves : outline.walls) {
            curves.edges = isEmpty ? std::vector<Polyline>() : feasibleEdges(curves, outline.walls);
        }
        if (isEmpty) {
            outline.polygons.clear();
        }
        return onPlane(std::move(outline));
    }

private:
    Polyline inDots(Polyline line) const {
        for (Point2& point : line) {
            point = (point - box_.low).cwiseQuotient(dot_);
        }
        return line;
    }

    Polyline sampled(const Polyline& segment) const {
        const Point2 along = segment.back() - segment.front();
        const int pieces = 1 + static_cast<int>(along.norm() / WallInView::dots * cells_);
        Polyline points(pieces + 1);
        for (int i = 0; i <= pieces; ++i) {
            points[i] = segment.front() + along * i / pieces;
        }
        return points;
    }

    /// The flat walls have cut each other already.
    std::vector<Polyline> feasibleEdges(const WallCurves& curves, const std::vector<WallCurves>& all) const {
        std::vector<std::size_t> others = cutting_;
        for (const WallCurves& other : all) {
            if (walls_[curves.wall].curved && !walls_[other.wall].curved) {
                others.push_back(other.wall);
            }
        }
        std::erase(others, curves.wall);
        std::vector<Polyline> edges = curves.edges;
        for (auto other = others.begin(); other != others.end() && !edges.empty(); ++other) {
            const WallInView wall(walls_[*other], view_);
            edges = stretchesWhere(edges, [&](const Point2& point) { return wall.admits(point, 1); });
            if (walls_[*other].isEquality()) {
                edges = stretchesWhere(edges, [&](const Point2& point) { return wall.admits(point, -1); });
            }
        }
        std::stable_sort(edges.begin(), edges.end(),
                         [](const Polyline& a, const Polyline& b) { return a.size() > b.size(); });
        return edges;
    }

    RegionOutline onPlane(RegionOutline outline) const {
        const auto carry = [this](std::vector<Polyline>& lines) {
            for (Polyline& line : lines) {
                for (Point2& point : line) {
                    point = box_.low + point.cwiseProduct(dot_);
                }
            }
        };
        carry(outline.polygons);
        for (WallCurves& curves : outline.walls) {
            for (std::vector<Polyline>* lines : {&curves.lines, &curves.edges}) {
                std::transform(lines->begin(), lines->end(), lines->begin(), thinned);
                carry(*lines);
            }
        }
        return outline;
    }

    const std::vector<WallShape>& walls_;
    Box2 box_;
    Point2 dot_;
    Plane view_;
    int cells_;
    std::vector<std::size_t> cutting_; ///< The curved walls that tell one point of the view from another.
};

Polyline specksOf(const RegionOutline& outline, const Box2& box) {
    const auto isSmall = [&](const Box2& bounds) {
        return (bounds.size().array() < box.size().array() / 70).all();
    };
    if (!std::all_of(outline.polygons.begin(), outline.polygons.end(),
                     [&](const Polyline& polygon) { return isSmall(boundsOf(polygon)); })) {
        return {};
    }
    Polyline specks;
    for (const WallCurves& curves : outline.walls) {
        for (const Polyline& edge : curves.edges) {
            const Box2 bounds = boundsOf(edge);
            if (!isSmall(bounds)) {
                return {};
            }
            const auto repeats = [&](const Point2& other) {
                return isSmall(boundsOf({other, bounds.centre()}));
            };
            if (std::none_of(specks.begin(), specks.end(), repeats)) {
                specks.push_back(bounds.centre());
            }
        }
    }
    return specks;
}

/// The point of the lines that is nearest to this one, and its line.
std::pair<Point2, const Polyline*> nearestOn(const std::vector<Polyline>& lines, const Point2& point) {
    std::pair nearest{lines.front().front(), &lines.front()};
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Point2 foot = nearestOn(line[i - 1], line[i], point);
            if ((foot - point).hypotNorm() < (nearest.first - point).hypotNorm()) {
                nearest = {foot, &line};
            }
        }
    }
    return nearest;
}

} // namespace

Box2 RegionOutline::bounds() const {
    Box2 all;
    const auto takeIn = [&](const std::vector<Polyline>& lines) {
        for (const Polyline& line : lines) {
            for (const Point2& point : line) {
                all.extend(point);
            }
        }
    };
    takeIn(polygons);
    for (const WallCurves& curves : walls) {
        takeIn(curves.edges);
    }
    return all;
}

RegionOutline regionOutline(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box,
                            int cells) {
    RegionSection section = sectionOf(walls, plane, box);
    RegionOutline outline;
    if (!section.polygon.empty()) {
        outline.polygons.push_back(std::move(section.polygon));
    }
    for (const WallTrace& trace : section.traces) {
        outline.walls.push_back({trace.wall, {{trace.line.from, trace.line.to}}, {}});
        if (trace.edge) {
            outline.walls.back().edges.push_back({trace.edge->from, trace.edge->to});
        }
    }
    std::size_t cost = 0;
    for (const WallShape& wall : walls) {
        cost += wall.curved ? wall.cost() : 0;
    }
    if (cost > 0) {
        const int affordable = static_cast<int>(std::bit_floor(tracingBudget / cost));
        if (affordable < 4 || !box.size().allFinite() || !(box.size().minCoeff() > 0)) {
            return {};
        }
        outline = CurvedOutline(walls, plane, box, std::min(cells, affordable)).from(std::move(outline));
    }
    outline.specks = specksOf(outline, box);
    return outline;
}

std::optional<Box2> boundsWithin(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box) {
    const Box2 rough = regionOutline(walls, plane, box, framingCells).bounds();
    // A curved region may come in pieces, and go on after a gap.
    if (rough.isEmpty() || !box.scaled(anyIsCurved(walls) ? 0.6 : 0.999).contains(rough)) {
        return std::nullopt;
    }
    const Box2 closer = rough.grown(2 * box.size().maxCoeff() / framingCells);
    const Box2 fine = anyIsCurved(walls) ? regionOutline(walls, plane, closer, framingCells).bounds() : rough;
    return fine.isEmpty() ? rough : fine;
}

Polyline cornersNear(const std::vector<WallShape>& walls, const Plane& plane, const Box2& box) {
    const RegionOutline outline = regionOutline(walls, plane, box, framingCells);
    Polyline corners;
    for (const WallCurves& curves : outline.walls) {
        for (const Polyline& edge : curves.edges) {
            if (edge.size() == 2 || edge.front() != edge.back()) {
                corners.insert(corners.end(), {edge.front(), edge.back()});
            }
        }
    }
    std::erase_if(corners,
                  [inner = box.scaled(0.999)](const Point2& corner) { return !inner.contains(corner); });
    const bool hasCorners = !corners.empty();
    for (const WallCurves& curves : outline.walls) {
        const bool isThin = outline.polygons.empty() || !outline.specks.empty();
        const auto [nearest, line] =
            nearestOn(curves.edges.empty() || isThin ? curves.lines : curves.edges, box.centre());
        if (line->front() == line->back() && (!hasCorners || isThin || !curves.edges.empty())) {
            corners.insert(corners.end(), {boundsOf(*line).low, boundsOf(*line).high});
        } else if (!hasCorners) {
            corners.push_back(nearest);
        }
    }
    return corners;
}

} // namespace zigzag
