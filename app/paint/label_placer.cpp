#include "app/paint/label_placer.h"

#include "app/paint/shape_painter.h"

#include <algorithm>
#include <numbers>

namespace zigzag {
namespace {

/// Only an essential label takes a place that costs this much.
constexpr double pathCost = 100;
constexpr double wallCost = 7;
constexpr double curveCost = 1.5;
constexpr std::size_t segmentsPerTrail = 400;

double costOf(Role role) {
    switch (role) {
    case Role::Ground:
    case Role::Level:
    case Role::Region:
    case Role::Frame:
    case Role::Surface:
    case Role::Shadow:
    case Role::Subspace:
    case Role::Cone:
    case Role::Highlight:
        return 0;
    case Role::CurrentLevel:
    case Role::Preview:
        return curveCost;
    case Role::Graph:
    case Role::Wall:
    case Role::Guide:
        return wallCost;
    case Role::BlockingWall:
        return 4 * wallCost;
    default:
        return pathCost;
    }
}

Point2 turned(const Point2& direction, double angle) {
    return direction * std::cos(angle) + Point2(-direction.y(), direction.x()) * std::sin(angle);
}

/// The way to write along a tangent without standing on one's head. Each angle costs a set of rendered
/// glyphs, so curves make do with a few.
Point2 readingDirection(const Point2& tangent, double stepDegrees) {
    const double step = stepDegrees * std::numbers::pi / 180;
    const double angle =
        std::abs(tangent.x()) < 1e-3 ? -std::numbers::pi / 2 : std::atan(tangent.y() / tangent.x());
    return turned(Point2::UnitX(), std::round(angle / step) * step);
}

/// A line by its arc length.
class Walk {
public:
    explicit Walk(const Polyline& line) : line_(line), lengths_{0} {
        for (std::size_t i = 1; i < line.size(); ++i) {
            lengths_.push_back(lengths_.back() + (line[i] - line[i - 1]).norm());
        }
    }

    double length() const { return lengths_.back(); }
    Point2 at(double distance) const {
        const auto i =
            std::lower_bound(lengths_.begin() + 1, lengths_.end() - 1, distance) - lengths_.begin();
        return line_[i - 1] + (line_[i] - line_[i - 1]).normalized() * (distance - lengths_[i - 1]);
    }

private:
    const Polyline& line_;
    std::vector<double> lengths_;
};

} // namespace

LabelPlacer::LabelPlacer(const Projection& projection) : projection_(projection) {}

void LabelPlacer::avoidLine(const Polyline& line, double width, double cost) {
    for (const Polyline& stretch : clipPolyline(line, projection_.pixelBox())) {
        // Chords of a few points each are close enough to a smooth curve.
        const std::size_t stride = stretch.size() > 24 ? 3 : 1;
        for (std::size_t i = 0; i + 1 < stretch.size(); i += stride) {
            const Segment chord{stretch[i], stretch[std::min(i + stride, stretch.size() - 1)]};
            obstacles_.push_back({Footprint::of(chord, width * projection_.unit / 2), cost});
        }
    }
}

void LabelPlacer::avoid(const Scene& scene) {
    for (const Shape& shape : scene.shapes) {
        const double cost = costOf(shape.role);
        if (cost == 0) {
            continue;
        }
        if (const auto* line = std::get_if<Line>(&shape.form)) {
            avoidLine(pixelsOf(line->points, projection_), line->stroke.width, cost);
        } else if (const auto* arrow = std::get_if<Arrow>(&shape.form)) {
            avoidLine(pixelsOf({arrow->from, arrow->to}, projection_), 7, cost);
        } else if (const auto* marker = std::get_if<Marker>(&shape.form)) {
            const Point2 at = projection_.pixelOf(marker->at);
            if (projection_.pixelBox().contains(at)) {
                obstacles_.push_back(
                    {{at, Point2::Constant(0.85 * marker->radius * projection_.unit)}, 3 * cost});
            }
        } else if (const auto* trail = std::get_if<Trail>(&shape.form)) {
            const std::vector<Segment> segments = visibleSegments(*trail, projection_);
            const std::size_t stride = segments.size() / segmentsPerTrail + 1;
            for (std::size_t i = 0; i < segments.size(); i += stride) {
                obstacles_.push_back(
                    {Footprint::of(segments[i], trail->stroke.width * projection_.unit / 2), cost});
            }
        }
    }
}

void LabelPlacer::keepClearOf(const Curve& points) {
    for (const Point2& at : pixelsOf(points, projection_)) {
        if (projection_.pixelBox().contains(at)) {
            obstacles_.push_back({{at, Point2::Constant(42 * projection_.unit)}, pathCost});
        }
    }
}

std::vector<LabelPlacer::Candidate> LabelPlacer::candidates(const BesidePoint& place,
                                                            const Point2& halfSize) const {
    const Point2 at = projection_.pixelOf(place.at);
    if (!projection_.pixelBox().contains(at)) {
        return {};
    }
    Point2 away = projection_.pixelsAlong(place.away).stableNormalized();
    if (!(away.norm() > 0.5)) {
        away = Point2(1, -1).normalized();
    }
    if (place.pinned) {
        const double distance = place.clearance * projection_.unit + away.cwiseAbs().dot(halfSize);
        return {{{at + distance * away, halfSize}, 0}};
    }
    std::vector<Candidate> found;
    const int rings = place.frame ? 4 : 2;
    for (int ring = 0; ring < rings; ++ring) {
        const double clearance = place.clearance * projection_.unit * (1 + 0.8 * ring);
        for (int turn = -7; turn <= 8; ++turn) {
            const Point2 direction = turned(away, turn * std::numbers::pi / 8);
            // The side or corner that faces the point comes to lie at the clearance.
            const Point2 facing = (1.6 * direction).cwiseMax(-1).cwiseMin(1);
            found.push_back({{at + clearance * direction + facing.cwiseProduct(halfSize), halfSize},
                             0.6 * std::abs(turn) + (place.frame ? 3.0 : 9.0) * ring});
        }
    }
    return found;
}

std::vector<LabelPlacer::Candidate> LabelPlacer::candidates(const AlongCurves& place,
                                                            const Point2& halfSize) const {
    std::vector<Candidate> found;
    const Point2 middle = projection_.pixelBox().centre();
    for (std::size_t index = 0; index < place.curves.size() && found.size() < 120; ++index) {
        const bool straight = place.curves[index].size() == 2;
        for (const Polyline& line :
             clipPolyline(pixelsOf(place.curves[index], projection_), projection_.pixelBox())) {
            const Walk walk(line);
            const int stops = std::min(32, static_cast<int>(walk.length() / halfSize.x()) - 1);
            for (int stop = 0; stop < stops; ++stop) {
                const double part = (stop + 0.5) / stops;
                const double distance = std::lerp(halfSize.x(), walk.length() - halfSize.x(), part);
                const Point2 at = walk.at(distance);
                const Point2 chord = walk.at(distance + halfSize.x()) - walk.at(distance - halfSize.x());
                if (chord.norm() < 1.9 * halfSize.x()) {
                    continue; // Too tight a bend.
                }
                Footprint footprint{at, halfSize, readingDirection(chord.normalized(), straight ? 1 : 6)};
                if (place.away) {
                    const Point2 up(footprint.axis.y(), -footprint.axis.x());
                    const Point2 bulge = at - walk.at(distance - halfSize.x()) - chord / 2;
                    const Point2 side = place.away->isZero(0) ? bulge : projection_.pixelsAlong(*place.away);
                    footprint.centre +=
                        up * (halfSize.y() + 5 * projection_.unit) * (up.dot(side) < 0 ? -1 : 1);
                }
                // A wall is named at its middle; a curve where it runs level, and not far out.
                const double cost =
                    straight && place.away
                        ? 5 * std::abs(part - 0.5) + 8.0 * static_cast<double>(index)
                        : 4 * std::abs(footprint.axis.y()) + (at - middle).norm() / middle.norm();
                found.push_back({footprint, cost});
            }
        }
    }
    return found;
}

double LabelPlacer::costOfCovering(const Footprint& footprint, double enough) const {
    double cost = 0;
    for (const Obstacle& obstacle : obstacles_) {
        if (footprint.overlaps(obstacle.footprint)) {
            cost += obstacle.cost;
            if (cost >= enough) {
                break;
            }
        }
    }
    return cost;
}

std::optional<PlacedLabel> LabelPlacer::place(const Label& label) {
    const double unit = projection_.unit;
    const TypesetFormula type(label.text,
                              {.pixelSize = std::round(label.size * unit), .smallFractions = true});
    const auto* beside = std::get_if<BesidePoint>(&label.place);
    const Point2 padding = beside && beside->frame ? Point2(9, 6) : Point2(beside ? 1 : 3, 1);
    const Point2 halfSize = Point2(type.width(), type.ascent() + type.descent()) / 2 + padding * unit;

    auto places = std::visit([&](const auto& place) { return candidates(place, halfSize); }, label.place);
    std::stable_sort(places.begin(), places.end(),
                     [](const Candidate& a, const Candidate& b) { return a.cost < b.cost; });
    const double tolerable =
        label.role == Role::Level || label.role == Role::CurrentLevel ? wallCost : pathCost;
    double bestCost = label.essential ? std::numeric_limits<double>::infinity() : tolerable;
    const Footprint* best = nullptr;
    for (const Candidate& candidate : places) {
        if (candidate.cost >= bestCost) {
            break;
        }
        const Footprint roomy = candidate.footprint.grown(2.5 * unit);
        const auto overlaps = [&](const Footprint& other) { return roomy.overlaps(other); };
        if (!roomy.liesIn(projection_.pixelBox()) || std::any_of(taken_.begin(), taken_.end(), overlaps)) {
            continue;
        }
        double cost = candidate.cost + costOfCovering(candidate.footprint, bestCost - candidate.cost);
        if (cost < bestCost && beside && beside->frame) { // Its leader should cross no other label.
            const Footprint leader =
                Footprint::of({projection_.pixelOf(beside->at), candidate.footprint.centre}, 1);
            cost +=
                3 * wallCost *
                static_cast<double>(std::count_if(taken_.begin(), taken_.end(), [&](const Footprint& other) {
                    return leader.overlaps(other);
                }));
        }
        if (cost < bestCost) {
            bestCost = cost;
            best = &candidate.footprint;
        }
    }
    if (!best) {
        return std::nullopt;
    }
    reserve(*best);
    if (beside && beside->frame) {
        avoidLine({projection_.pixelOf(beside->at), best->centre}, 1, wallCost);
    }
    return PlacedLabel{label, type, *best};
}

} // namespace zigzag
