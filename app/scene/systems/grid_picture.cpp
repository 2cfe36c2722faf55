#include "app/scene/systems/grid_picture.h"

#include "app/words/run_words.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct GridWords {
    Q_DECLARE_TR_FUNCTIONS(GridWords)
};

std::vector<Tick> gridTicks(Index side, double low, double high, double leastStep) {
    std::vector<Tick> ticks =
        ticksWithin(std::max(low, 1.0), std::min(high, static_cast<double>(side)), std::max(1.0, leastStep));
    for (Tick& tick : ticks) {
        tick.text = formatCount(qRound(tick.value));
    }
    return ticks;
}

/// A field keeps the scale of its reference for as long as it can be seen there.
bool keepsScale(const GridAtStep& seen) {
    const bool isZeroAtStart = seen.step == 0 && seen.now.peak == 0;
    return (isZeroAtStart || seen.now.peak >= 0.04 * seen.reference.peak) &&
           seen.now.peak <= 4 * seen.reference.peak;
}

/// Upwards it counts in shares of the scale, so that the camera need never move.
class GridCurvePicture : public SystemPicture {
public:
    GridCurvePicture(ChartHeading heading, GridAtStep seen, Formula name, const RunStyle& style)
        : SystemPicture(std::move(heading)), seen_(std::move(seen)), name_(std::move(name)), style_(style),
          scale_(std::max({keepsScale(seen_) ? seen_.reference.peak : 0, seen_.now.peak / 1.1, 1e-300})) {}

    bool hasAxes() const override { return true; }
    std::array<Formula, 2> axisNames() const override { return {formula::symbol("i"), name_}; }
    std::optional<Box2> confined(const Box2& /*wanted*/) const override { return std::nullopt; }
    Box2 extent() const override {
        const bool isPositive =
            seen_.reference.values.minCoeff() >= 0 && seen_.now.values.minCoeff() >= -0.1 * scale_;
        return {{-0.03 * end(), isPositive ? -0.2 : -1.3}, {1.03 * end(), 1.3}};
    }

    std::vector<Tick> ticks(int axis, double low, double high, double leastStep) const override {
        if (axis == 0) {
            return gridTicks(seen_.grid.side, low, high, leastStep);
        }
        if (scale_ <= 1e-300 || !std::isfinite((high - low) * scale_)) {
            return {{0, QStringLiteral("0")}};
        }
        std::vector<Tick> ticks = ticksWithin(low * scale_, high * scale_, leastStep * scale_);
        for (Tick& tick : ticks) {
            tick.value /= scale_;
        }
        return ticks;
    }

    Scene backdrop(const PictureState& state, const Projection& /*projection*/) override {
        Scene scene;
        scene.shapes.push_back({Role::Frame, Line{{{0, 0, 0}, {end(), 0, 0}}, {state.theme.levelLine, 1}}});
        const Index side = seen_.grid.side;
        if (keepsScale(seen_)) {
            scene.shapes.push_back(
                {Role::Shadow,
                 Line{curveOf(seen_.reference), {referenceColour(state.theme), side <= 200 ? 2.0 : 1.0}}});
        }
        const Curve curve = curveOf(seen_.now);
        scene.shapes.push_back({Role::Path, Line{curve, {style_.colour, side <= 200 ? 3.2 : 1.8}}});
        for (Index i = 1; side <= 40 && i <= side; ++i) {
            scene.shapes.push_back({Role::Iterate, Marker{curve[i], style_.marker, 4.5, style_.colour}});
        }
        return scene;
    }

    static QColor referenceColour(const Theme& theme) { return blend(theme.paper, theme.mutedInk, 0.4); }

private:
    double end() const { return static_cast<double>(seen_.grid.side + 1); }

    /// With the zeros on the boundary.
    Curve curveOf(const GridSamples& samples) const {
        Curve curve{Point3::Zero()};
        curve.reserve(samples.places.size() + 2);
        for (Index i = 0; i < samples.values.rows(); ++i) {
            curve.emplace_back(static_cast<double>(samples.places[i]), samples.values(i, 0) / scale_, 0);
        }
        curve.emplace_back(end(), 0, 0);
        return curve;
    }

    GridAtStep seen_;
    Formula name_;
    RunStyle style_;
    double scale_;
};

class GridMapPicture : public SystemPicture {
public:
    GridMapPicture(ChartHeading heading, const GridAtStep& seen, const Theme& theme)
        : SystemPicture(std::move(heading)), side_(seen.grid.side), peak_(seen.now.peak) {
        map_.shares = seen.now.values / std::max(peak_, 1e-300);
        map_.first = static_cast<double>(seen.now.places.front());
        map_.last = static_cast<double>(seen.now.places.back());
        // Blue and vermilion, which are safe for the colour-blind, with the paper at zero.
        map_.colours = theme.isDark()
                           ? std::array{QColor(0xc4, 0xe8, 0xff), QColor(0x2f, 0x86, 0xc4), theme.panel,
                                        QColor(0xd5, 0x5e, 0x00), QColor(0xff, 0xdf, 0xa8)}
                           : std::array{QColor(0x05, 0x30, 0x61), QColor(0x43, 0x93, 0xc3), theme.panel,
                                        QColor(0xe6, 0x80, 0x3c), QColor(0x7f, 0x27, 0x04)};
    }

    bool hasAxes() const override { return true; }
    bool hasEqualScales() const override { return true; }
    std::array<Formula, 2> axisNames() const override { return {formula::symbol("i"), formula::symbol("j")}; }
    const HeatMap* heatMap() const override { return &map_; }
    /// With room for the colour scale.
    Box2 extent() const override { return {at(-0.08, -0.03), at(1.44, 1.03)}; }
    std::vector<Tick> ticks(int /*axis*/, double low, double high, double leastStep) const override {
        return gridTicks(side_, low, high, leastStep);
    }

    Scene backdrop(const PictureState& state, const Projection& /*projection*/) override {
        Scene scene;
        constexpr int shades = 64;
        for (int shade = 0; shade < shades; ++shade) {
            scene.shapes.push_back(
                {Role::Ground, rectangle(at(1.04, 0.18 + 0.64 * shade / shades), at(1.09, 0.82),
                                         map_.colourAt((2 * shade + 1.0) / shades - 1))});
        }
        for (const Box2& box : {Box2{at(0, 0), at(1, 1)}, Box2{at(1.04, 0.18), at(1.09, 0.82)}}) {
            Curve ring = rectangle(box.low, box.high, {}).rings.front();
            ring.push_back(ring.front());
            scene.shapes.push_back({Role::Frame, Line{ring, {state.theme.levelLine, 1}}});
        }
        for (const int sign : {1, 0, -1}) {
            scene.labels.push_back(pinnedText(Role::Level, formatDecimal(sign * peak_ + 0.0, 2),
                                              state.theme.ink, 15,
                                              at(sign == 0 ? 1.09 : 1.02, 0.5 + 0.38 * sign), {1, 0}));
        }
        return scene;
    }

private:
    /// From shares of the square.
    Point2 at(double across, double up) const {
        return Point2(across, up) * static_cast<double>(side_) + Point2::Constant(0.5);
    }

    Index side_;
    double peak_;
    HeatMap map_;
};

QString gridNote(const GridAtStep& seen, GridField field, bool isBrief) {
    QStringList parts{field == GridField::Iterate ? GridWords::tr("The iterate")
                      : field == GridField::Error ? GridWords::tr("The error")
                                                  : GridWords::tr("The residual")};
    if (seen.grid.dimensions == 3) {
        parts << GridWords::tr("layer %1 of %2").arg(seen.layer).arg(seen.grid.side);
    }
    if (field != GridField::Iterate && seen.reference.peak > 0) {
        const double share = seen.now.peak / seen.reference.peak;
        const bool suitsPercent = share >= 0.01 && share < 10;
        parts << GridWords::tr("peak %1 of the start’s")
                     .arg(suitsPercent ? formatDecimal(100 * share, 2) + " %" : formatDecimal(share, 2));
    }
    if (!isBrief && (seen.grid.dimensions > 1 || !keepsScale(seen))) {
        parts << GridWords::tr("scaled to this step");
    }
    return parts.join(" · ");
}

class GridPictures : public PictureMaker {
public:
    std::shared_ptr<FlatPicture> pictureOf(const PictureState& state, const Patience& patience) override {
        const GridField field = shownField(state.overlays);
        auto seen =
            study_.at(state.solution, state.focusedRun, state.step(), field, state.gridLayer, patience);
        if (!seen) {
            return nullptr;
        }
        const Solution& solution = *state.solution;
        const QString name = runName(solution, solution.runs[state.focusedRun]);
        ChartHeading heading{GridWords::tr("%1, step %2").arg(name).arg(seen->step),
                             gridNote(*seen, field, state.focusedOnly)};
        if (seen->grid.dimensions > 1) {
            return std::make_shared<GridMapPicture>(std::move(heading), *seen, state.theme);
        }
        const QString reference =
            field == GridField::Iterate ? QStringLiteral("x*") : GridWords::tr("at the start");
        // A blank entry keeps the frame where it is.
        heading.key = {
            keepsScale(*seen)
                ? ChartHeading::KeyEntry{reference, {GridCurvePicture::referenceColour(state.theme), 2}}
                : ChartHeading::KeyEntry{{}, {Qt::transparent}}};
        Formula symbol = field == GridField::Iterate ? state.notation.iterate(seen->step)
                         : field == GridField::Error
                             ? formula::sub(formula::symbol("e"), formula::numeral(seen->step))
                             : state.notation.residual(seen->step);
        return std::make_shared<GridCurvePicture>(std::move(heading), std::move(*seen), std::move(symbol),
                                                  state.theme.runStyle(solution, state.focusedRun));
    }

private:
    GridStudy study_;
};

} // namespace

GridField shownField(Overlays overlays) {
    return overlays.testFlag(Overlay::GridError)      ? GridField::Error
           : overlays.testFlag(Overlay::GridResidual) ? GridField::Residual
                                                      : GridField::Iterate;
}

std::unique_ptr<PictureMaker> gridPictures() {
    return std::make_unique<GridPictures>();
}

} // namespace zigzag
