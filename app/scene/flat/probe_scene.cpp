#include "app/scene/flat/probe_scene.h"

#include "app/scene/base/symbols.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/studies/probe.h"
#include "core/working/kkt_lines.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

// In units.
constexpr double longestForce = 150;
constexpr double unloadedNormal = 58;
constexpr double shortestArrow = 9;

constexpr std::size_t mostWallsNamed = 3;

/// So that 4 is not shown as ≈ 4.
Number withoutRounding(double value) {
    return tidyNumber(value, 1e-10 * std::abs(value));
}

class ProbeMarks {
    Q_DECLARE_TR_FUNCTIONS(ProbeMarks)

public:
    ProbeMarks(const SceneContext& context, const KktProbe& probe)
        : context_(context), state_(context.state), theme_(state_.theme), probe_(probe),
          at_(lifted(probe.at)) {
        // −∇f and its parts share one scale, so that they add up as they are drawn.
        double longest = probe.downhill.hypotNorm();
        for (const ActiveConstraint& active : probe.balance.active) {
            longest = std::max(longest, forceOf(active).hypotNorm() / 1.6);
        }
        scale_ = longest > 0 ? context.ofLength(Point3::UnitX(), longestForce).x() / longest : 0;
        // Near the edge of the picture they shrink, to leave room for their names.
        const Box2 room = context.projection.pixelBox().grown(-34 * context.projection.unit);
        const auto fits = [&](const Point2& force) {
            return room.contains(context.projection.pixelOf(tipOf(force)));
        };
        const auto shareFits = [&](const ActiveConstraint& active) { return fits(forceOf(active)); };
        const auto& active = probe.balance.active;
        for (int i = 0; i < 20 && !(fits(probe.downhill) && fits(leftover()) &&
                                    std::all_of(active.begin(), active.end(), shareFits));
             ++i) {
            scale_ *= 0.96;
        }
    }

    Scene scene() && {
        addCone();
        addParallelogram();
        addDownhill();
        addLeftover();
        for (const ActiveConstraint& active : probe_.balance.active) {
            addShare(active);
        }
        if (isLong(probe_.downhill)) {
            add(Arrow{at_, tipOf(probe_.downhill), {theme_.ink, 3}});
        }
        const bool isKkt = probe_.isAtKktPoint();
        add(Marker{at_,
                   MarkerShape::Circle,
                   isKkt ? 11.0 : 9.0,
                   isKkt ? theme_.good : theme_.glow,
                   {theme_.ink, 2.2}});
        addVerdict();
        return std::move(scene_);
    }

private:
    static Point2 forceOf(const ActiveConstraint& active) {
        return active.multiplier.isZero() ? Point2::Zero()
                                          : Point2(active.multiplier.toDouble() * toDoubles(active.normal));
    }
    Point2 leftover() const { return toDoubles(probe_.balance.leftover); }
    Point3 tipOf(const Point2& force) const { return at_ + lifted(force * scale_); }
    bool isLong(const Point2& force) const {
        return context_.unitsBetween(at_, tipOf(force)) > shortestArrow;
    }

    template <typename Form>
    void add(Form form) {
        scene_.shapes.push_back({Role::Probe, std::move(form)});
    }
    void name(Formula text, const QColor& colour, const Point3& tip, const Point3& away) {
        scene_.labels.push_back({Role::Probe, std::move(text), colour, 24, BesidePoint{tip, away, 7}, true});
    }

    Index wallOf(const ActiveConstraint& active) const {
        return placeOf(active.constraint, state_.solution->problem);
    }
    Formula multiplierOf(const ActiveConstraint& active) const {
        return multiplierSymbol(state_.notation, wallOf(active));
    }

    /// What the normals at a corner can balance between them.
    void addCone() {
        const auto& active = probe_.balance.active;
        QColor tint = theme_.blockingWall;
        tint.setAlphaF(0.16F);
        for (std::size_t i = 0; i < active.size() && active.size() <= mostWallsNamed; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const auto edgeOf = [](const ActiveConstraint& each) -> Point2 {
                    return toDoubles(each.normal).stableNormalized() * (each.multiplier.sign() < 0 ? -1 : 1);
                };
                Curve fan{at_};
                for (int part = 0; part <= 24; ++part) {
                    const Point2 between = edgeOf(active[i]) * (24 - part) + edgeOf(active[j]) * part;
                    fan.emplace_back(at_ + context_.ofLength(lifted(between), 0.7 * longestForce));
                }
                scene_.shapes.push_back({Role::Cone, Area{{fan}, tint}});
            }
        }
    }

    void addParallelogram() {
        const auto addSide = [&](const Point2& part) {
            if (isLong(part) && isLong(probe_.downhill - part)) {
                add(Line{{tipOf(part), tipOf(probe_.downhill)}, {theme_.mutedInk, 1.6, Qt::DashLine}});
            }
        };
        addSide(leftover());
        for (const ActiveConstraint& active : probe_.balance.active) {
            addSide(forceOf(active));
        }
    }

    void addDownhill() {
        if (isLong(probe_.downhill)) {
            name(downhillSymbol(state_.solution->problem, state_.notation), theme_.ink,
                 tipOf(probe_.downhill), lifted(probe_.downhill));
        }
    }

    /// A broad arrow with its name. One that ends where −∇f does is named at its side.
    void addPart(const Point2& part, const QColor& colour, Formula text) {
        add(Arrow{at_, tipOf(part), {colour, 7}});
        const bool isAll = context_.unitsBetween(tipOf(part), tipOf(probe_.downhill)) < 30;
        const Point2 side(-part.y(), part.x());
        const Point2 away = side.dot(probe_.downhill) > 1e-6 * side.squaredNorm() ? -side : side;
        name(std::move(text), colour, tipOf(isAll ? Point2(0.6 * part) : part), lifted(isAll ? away : part));
    }

    void addLeftover() {
        if (isLong(leftover())) {
            addPart(leftover(), theme_.error, words(tr("leftover").toStdString()));
        }
    }

    void addShare(const ActiveConstraint& active) {
        const Formula normalName = row({upright("∇"), constraintSymbol(wallOf(active))});
        if (isLong(forceOf(active))) {
            addPart(forceOf(active), theme_.blockingWall, row({multiplierOf(active), normalName}));
        } else if (const Point2 normal = toDoubles(active.normal);
                   normal.allFinite() && !normal.isZero(0) &&
                   probe_.balance.active.size() <= mostWallsNamed) {
            const Point3 tip = at_ + context_.ofLength(lifted(normal), unloadedNormal);
            add(Arrow{at_, tip, {theme_.blockingWall, 2.6}});
            name(normalName, theme_.blockingWall, tip, lifted(normal));
        }
    }

    void addVerdict() {
        const NumberFormat format{false, std::min(state_.numbers.digits, 3)};
        const bool isKkt = probe_.isAtKktPoint();
        std::vector<Formula> lines;
        if (isKkt) {
            lines.push_back(words(tr("✓ KKT point").toStdString()));
        } else if (!isLong(leftover())) {
            lines.push_back(
                stated(words(tr("leftover").toStdString()), Number(leftover().hypotNorm()), format));
        }
        // It stands on the side that the arrows leave free.
        Point2 away = -probe_.downhill.stableNormalized();
        for (const ActiveConstraint& active : probe_.balance.active) {
            if (lines.size() <= mostWallsNamed) {
                lines.push_back(
                    stated(multiplierOf(active), withoutRounding(active.multiplier.toDouble()), format));
            }
            const Point2 normal = toDoubles(active.normal);
            away -= 0.7 * (active.multiplier.sign() < 0 ? -1 : 1) *
                    (normal.allFinite() ? normal.stableNormalized() : Point2::Zero());
        }
        const QColor colour = isKkt ? theme_.good : theme_.ink;
        scene_.labels.insert(scene_.labels.begin(),
                             {Role::Probe, table(std::move(lines), 1), colour, 24,
                              BesidePoint{at_, lifted(away), 16, isKkt ? colour : theme_.mutedInk}, true});
    }

    const SceneContext& context_;
    const PictureState& state_;
    const Theme& theme_;
    const KktProbe& probe_;
    Point3 at_;
    double scale_ = 0; ///< From a gradient to a length in the picture.
    Scene scene_;
};

/// Where a run has ended, the probe takes the place of its cone, which would say the same on another scale.
void dropConeAt(Scene& scene, const SceneContext& context, const Point3& point) {
    const Point3& end = context.tracks.of(context.state.focusedRun).back();
    if (context.unitsBetween(end, point) > unloadedNormal) {
        return;
    }
    std::erase_if(scene.shapes, [&](const Shape& shape) {
        const auto* arrow = std::get_if<Arrow>(&shape.form);
        return shape.role == Role::Cone ||
               (shape.role == Role::Residual && arrow != nullptr && arrow->from == end);
    });
    std::erase_if(scene.labels, [](const Label& label) { return label.role == Role::Cone; });
}

} // namespace

void addProbe(Scene& scene, const SceneContext& context, const Point2& place) {
    const double reach = probeReach * context.projection.unit * context.projection.viewport().pixel;
    if (const std::optional<KktProbe> probe = probeNear(context.state.solution->problem, place, reach)) {
        dropConeAt(scene, context, lifted(probe->at));
        const Scene marks = ProbeMarks(context, *probe).scene();
        scene.shapes.insert(scene.shapes.end(), marks.shapes.begin(), marks.shapes.end());
        scene.labels.insert(scene.labels.begin(), marks.labels.begin(), marks.labels.end());
    }
}

std::optional<Point2> probeIn(const Scene& scene) {
    for (const Shape& shape : scene.shapes) {
        if (const auto* marker = std::get_if<Marker>(&shape.form);
            marker != nullptr && shape.role == Role::Probe) {
            return marker->at.head<2>();
        }
    }
    return std::nullopt;
}

} // namespace zigzag
