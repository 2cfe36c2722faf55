#include "app/paint/label_placer.h"

#include "app/paint/shape_painter.h"

#include <algorithm>

namespace zigzag {
namespace {

constexpr double forbidden = std::numeric_limits<double>::infinity();
/// Only an essential label takes a place that costs this much.
constexpr double crowdingCost = 100;
/// The value on a level set is not worth a place that costs this much.
constexpr double guideCost = 7;
/// Points within this many units of each other are one point to the eye.
constexpr double samePoint = 3;

/// Thin curves give way behind a label, though it would rather not stand on those that say something.
double costOfLine(Role role) {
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
    case Role::Cut:
        return 0;
    case Role::CurrentLevel:
        return 1.5;
    case Role::Guide:
        return guideCost;
    default:
        return forbidden;
    }
}

/// The middle of the first curve that is in sight.
std::optional<BesidePoint> pointOn(const AlongCurves& place, const Projection& projection) {
    for (const Curve& curve : place.curves) {
        const Point3 middle = (curve[(curve.size() - 1) / 2] + curve[curve.size() / 2]) / 2;
        if (projection.pixelBox().contains(projection.pixelOf(middle))) {
            return BesidePoint{middle, place.away.value_or(Point3::Zero())};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<QColor> PlacedLabel::frame() const {
    const auto* beside = std::get_if<BesidePoint>(&label.place);
    return beside != nullptr ? beside->frame : std::nullopt;
}

bool PlacedLabel::operator==(const PlacedLabel& other) const {
    return footprint == other.footprint && leader == other.leader && ground == other.ground &&
           label.colour == other.label.colour && frame() == other.frame() && type == other.type;
}

void LabelPlacer::avoidLine(const Polyline& line, double width, double cost) {
    for (const Polyline& stretch : clipPolyline(line, projection_.pixelBox())) {
        // For a curve that may be covered, chords of a few points each are close enough.
        const std::size_t stride = stretch.size() > 24 && cost != forbidden ? 3 : 1;
        for (std::size_t i = 0; i + 1 < stretch.size(); i += stride) {
            const Segment chord{stretch[i], stretch[std::min(i + stride, stretch.size() - 1)]};
            obstacles_.emplace_back(Footprint::of(chord, width * projection_.unit / 2), cost);
        }
    }
}

void LabelPlacer::avoidMarker(const Marker& marker, Role role) {
    const Point2 at = projection_.pixelOf(marker.at);
    if (role == Role::Highlight || role == Role::Shadow || !projection_.pixelBox().contains(at)) {
        return;
    }
    obstacles_.emplace_back(Footprint{at, Point2::Constant(0.85 * marker.radius * projection_.unit)},
                            forbidden);
    points_.push_back(at);
}

void LabelPlacer::avoid(const Scene& scene) {
    for (const Shape& shape : scene.shapes) {
        const double cost = costOfLine(shape.role);
        if (const auto* line = std::get_if<Line>(&shape.form); line != nullptr && cost > 0) {
            avoidLine(pixelsOf(line->points, projection_), line->stroke.width, cost);
        } else if (const auto* arrow = std::get_if<Arrow>(&shape.form);
                   arrow != nullptr && shape.role != Role::Field) {
            avoidLine(pixelsOf({arrow->from, arrow->to}, projection_), 8, forbidden);
        } else if (const auto* marker = std::get_if<Marker>(&shape.form)) {
            avoidMarker(*marker, shape.role);
        } else if (const auto* trail = std::get_if<Trail>(&shape.form); trail != nullptr && cost > 0) {
            for (const Segment& segment : visibleSegments(*trail, projection_)) {
                obstacles_.emplace_back(Footprint::of(segment, trail->stroke.width * projection_.unit / 2),
                                        cost);
            }
        }
    }
}

void LabelPlacer::keepClearOf(const Curve& points) {
    for (const Point2& at : pixelsOf(points, projection_)) {
        if (projection_.pixelBox().contains(at)) {
            obstacles_.emplace_back(Footprint{at, Point2::Constant(42 * projection_.unit)}, crowdingCost);
        }
    }
}

bool LabelPlacer::isFree(const LabelPlace& place, double margin) const {
    const Footprint roomy = place.footprint.grown(margin * projection_.unit);
    const auto leader = place.leader ? std::optional(Footprint::of(*place.leader, 1)) : std::nullopt;
    return place.footprint.grown(2.5 * projection_.unit).liesIn(projection_.pixelBox()) &&
           std::none_of(taken_.begin(), taken_.end(), [&](const Footprint& other) {
               return roomy.overlaps(other) || (leader && leader->overlaps(other));
           });
}

bool LabelPlacer::isNearestTo(const Point2& point, const Footprint& footprint) const {
    const double own = footprint.distanceTo(point);
    return std::none_of(points_.begin(), points_.end(), [&](const Point2& other) {
        return footprint.distanceTo(other) < own && (other - point).norm() > samePoint * projection_.unit;
    });
}

/// A leader that runs through another point seems to come from there.
double LabelPlacer::costOfLeader(const LabelPlace& place) const {
    if (!place.leader) {
        return 0;
    }
    const Footprint line = Footprint::of(*place.leader, 0);
    const bool misleads = std::any_of(points_.begin(), points_.end(), [&](const Point2& point) {
        return line.distanceTo(point) < 7 * projection_.unit &&
               (point - place.leader->from).norm() > 9 * projection_.unit;
    });
    return misleads ? 20 : 0;
}

double LabelPlacer::costOfCovering(const Footprint& footprint, double enough) const {
    const Box2 bounds = footprint.bounds();
    double cost = 0;
    for (auto obstacle = obstacles_.begin(); obstacle != obstacles_.end() && cost < enough; ++obstacle) {
        cost +=
            bounds.overlaps(obstacle->bounds) && footprint.overlaps(obstacle->footprint) ? obstacle->cost : 0;
    }
    return cost;
}

std::optional<LabelPlace> LabelPlacer::cheapest(std::vector<LabelPlace> places, const Label& label) const {
    std::stable_sort(places.begin(), places.end(),
                     [](const LabelPlace& a, const LabelPlace& b) { return a.cost < b.cost; });
    const auto* beside = std::get_if<BesidePoint>(&label.place);
    const bool namesPoint = beside != nullptr && label.role != Role::Frame;
    const bool isValue = label.role == Role::Level || label.role == Role::CurrentLevel;
    // The name of an earlier point stands only where there is room to spare.
    const bool isOlder = label.role == Role::Iterate;
    double bestCost = label.essential ? forbidden : isValue ? guideCost : crowdingCost;
    std::optional<LabelPlace> best;
    for (const LabelPlace& place : places) {
        if (place.cost >= bestCost) {
            break;
        }
        if (!isFree(place, isOlder ? 8 : 2.5) ||
            (namesPoint && !place.leader && !isNearestTo(projection_.pixelOf(beside->at), place.footprint))) {
            continue;
        }
        if (const double cost =
                place.cost + costOfLeader(place) + costOfCovering(place.footprint, bestCost - place.cost);
            cost < bestCost) {
            bestCost = cost;
            best = place;
        }
    }
    return best;
}

std::optional<LabelPlace> LabelPlacer::bestPlace(const Label& label, const Point2& halfSize) const {
    const auto* along = std::get_if<AlongCurves>(&label.place);
    const std::optional<BesidePoint> point =
        along != nullptr ? pointOn(*along, projection_) : std::get<BesidePoint>(label.place);
    const bool framed = along == nullptr && point->frame;
    if (!framed) {
        auto places = along != nullptr ? placesAlong(*along, halfSize, projection_)
                                       : placesBeside(*point, halfSize, projection_);
        if (auto best = cheapest(std::move(places), label)) {
            return best;
        }
    }
    if (!framed && !(label.essential && point)) {
        return std::nullopt;
    }
    std::vector<LabelPlace> further = placesOnLeaders(*point, halfSize, projection_);
    if (label.role == Role::Frame) { // The name of an axis points at nothing.
        for (LabelPlace& place : further) {
            place.leader.reset();
        }
    }
    auto best = cheapest(further, label);
    if (!best && framed &&
        label.role == Role::Probe) { // It would rather hide a piece of a line than be missing.
        std::erase_if(further, [this](const LabelPlace& place) {
            const auto hides = [&](const Point2& point) {
                return place.footprint.distanceTo(point) < 12 * projection_.unit;
            };
            return !isFree(place, 2.5) || std::any_of(points_.begin(), points_.end(), hides);
        });
        const auto least =
            std::min_element(further.begin(), further.end(),
                             [](const LabelPlace& a, const LabelPlace& b) { return a.cost < b.cost; });
        return least == further.end() ? std::nullopt : std::optional(*least);
    }
    return best;
}

void LabelPlacer::take(const PlacedLabel& placed) {
    reserve(placed.footprint);
    if (placed.leader) {
        avoidLine({placed.leader->from, placed.leader->to}, 2, forbidden);
    }
}

double pixelSizeOf(const Label& label, const Projection& projection) {
    return std::max(std::round(label.size * projection.unit), projection.smallestType);
}

std::optional<PlacedLabel> LabelPlacer::place(const Label& label) {
    const double unit = projection_.unit;
    const TypesetFormula type(label.text, {.pixelSize = pixelSizeOf(label, projection_),
                                           .smallFractions = true,
                                           .smallestWords = projection_.smallestType});
    const auto* beside = std::get_if<BesidePoint>(&label.place);
    const Point2 padding = beside && beside->frame ? Point2(9, 6) : Point2(beside ? 1 : 3, 1);
    const auto best =
        bestPlace(label, Point2(type.width(), type.ascent() + type.descent()) / 2 + padding * unit);
    if (!best) {
        return std::nullopt;
    }
    PlacedLabel placed{label, type, best->footprint, best->leader};
    take(placed);
    return placed;
}

std::optional<PlacedLabel> LabelPlacer::keep(const PlacedLabel& placed) {
    const auto* beside = std::get_if<BesidePoint>(&placed.label.place);
    const bool misleads = beside != nullptr && placed.label.role != Role::Frame && !placed.leader &&
                          !isNearestTo(projection_.pixelOf(beside->at), placed.footprint);
    if (!misleads && isFree({placed.footprint, 0, placed.leader}, 2.4) &&
        costOfCovering(placed.footprint, forbidden) < forbidden) {
        take(placed);
        return placed;
    }
    return beside != nullptr && !beside->pinned ? place(placed.label) : std::nullopt;
}

} // namespace zigzag
