#include "app/paint/label_places.h"

#include "app/paint/shape_painter.h"

#include <algorithm>
#include <numbers>

namespace zigzag {
namespace {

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

Point2 preferredSide(const BesidePoint& place, const Projection& projection) {
    const Point2 away = projection.pixelsAlong(place.away).stableNormalized();
    return away.norm() > 0.5 ? away : Point2(1, -1).normalized();
}

Point2 sideOf(const AlongCurves& place, const Point2& chord, const Point2& bulge,
              const Projection& projection) {
    if (place.hand) { // Pixels count downwards.
        return Point2(-chord.y(), chord.x()) * (place.hand == AlongCurves::Hand::Right ? 1 : -1);
    }
    return place.away->isZero(0) ? bulge : projection.pixelsAlong(*place.away);
}

/// Sixteen places all round a point, the dearer the further they turn from its preferred side.
void addRing(std::vector<LabelPlace>& places, const Point2& at, const Point2& away, double distance,
             const Point2& halfSize, double cost) {
    for (int turn = -7; turn <= 8; ++turn) {
        const Point2 direction = turned(away, turn * std::numbers::pi / 8);
        // The side or corner that faces the point comes to lie at the distance.
        const Point2 facing = (1.6 * direction).cwiseMax(-1).cwiseMin(1);
        places.push_back({{at + distance * direction + facing.cwiseProduct(halfSize), halfSize},
                          cost + 0.6 * std::abs(turn)});
    }
}

} // namespace

std::vector<LabelPlace> placesBeside(const BesidePoint& place, const Point2& halfSize,
                                     const Projection& projection) {
    const Point2 at = projection.pixelOf(place.at);
    if (!projection.pixelBox().contains(at)) {
        return {};
    }
    const Point2 away = preferredSide(place, projection);
    const double distance = place.clearance * projection.unit;
    if (place.pinned) {
        return {{{at + (distance + away.cwiseAbs().dot(halfSize)) * away, halfSize}}};
    }
    std::vector<LabelPlace> places;
    addRing(places, at, away, distance, halfSize, 0);
    addRing(places, at, away, 1.7 * distance, halfSize, 9);
    return places;
}

std::vector<LabelPlace> placesOnLeaders(const BesidePoint& place, const Point2& halfSize,
                                        const Projection& projection) {
    const Point2 at = projection.pixelOf(place.at);
    std::vector<LabelPlace> places;
    if (!projection.pixelBox().contains(at)) {
        return places;
    }
    for (int ring = 0; ring < 6; ++ring) {
        const double distance = (std::max(place.clearance, 28.0) + 22 * ring) * projection.unit;
        addRing(places, at, preferredSide(place, projection), distance, halfSize, 3.0 * ring);
    }
    for (LabelPlace& each : places) {
        const Point2 end = each.footprint.nearestTo(at);
        each.leader = Segment{at + (end - at).normalized() * 8 * projection.unit, end};
    }
    return places;
}

std::vector<LabelPlace> placesAlong(const AlongCurves& place, const Point2& halfSize,
                                    const Projection& projection) {
    std::vector<LabelPlace> found;
    const Point2 middle = projection.pixelBox().centre();
    for (std::size_t index = 0; index < place.curves.size() && found.size() < 120; ++index) {
        const bool straight = place.curves[index].size() == 2;
        for (const Polyline& line :
             clipPolyline(pixelsOf(place.curves[index], projection), projection.pixelBox())) {
            const Walk walk(line);
            const int stops = std::min(32, static_cast<int>(walk.length() / halfSize.x()) - 1);
            for (int stop = 0; stop < stops; ++stop) {
                const double part = (stop + 0.5) / stops;
                const double distance = std::lerp(halfSize.x(), walk.length() - halfSize.x(), part);
                const Point2 at = walk.at(distance);
                const Point2 chord = walk.at(distance + halfSize.x()) - walk.at(distance - halfSize.x());
                if (chord.norm() < (place.away ? 1.4 : 1.9) * halfSize.x()) {
                    continue; // Too tight a bend, even for a label that stands outside it.
                }
                Footprint footprint{at, halfSize, readingDirection(chord.normalized(), straight ? 1 : 6)};
                if (place.away) {
                    const Point2 up(footprint.axis.y(), -footprint.axis.x());
                    const Point2 bulge = at - walk.at(distance - halfSize.x()) - chord / 2;
                    const Point2 aside = up.dot(sideOf(place, chord, bulge, projection)) < 0 ? -up : up;
                    // Inside a bend it is the label's ends that come nearest.
                    footprint.centre +=
                        aside * (halfSize.y() + 5 * projection.unit + 1.2 * std::max(0.0, -aside.dot(bulge)));
                }
                // A wall is named at its middle; a curve where it runs level, and not far out.
                const double cost =
                    straight && place.away
                        ? 5 * std::abs(part - 0.5) + 8.0 * static_cast<double>(index)
                        : 4 * std::abs(footprint.axis.y()) + (at - middle).norm() / middle.norm();
                found.push_back({footprint, cost + (place.hand && index > 0 && !straight ? 5 : 0)});
            }
        }
    }
    return found;
}

} // namespace zigzag
