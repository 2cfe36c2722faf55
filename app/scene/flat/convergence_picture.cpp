#include "app/scene/flat/convergence_picture.h"

#include "app/scene/flat/convergence_curves.h"
#include "app/scene/paths/path_scene.h"
#include "app/words/measure_words.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "app/words/score_words.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/methods/common/observed_order.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

/// All that decides the axes.
struct ChartAxes {
    Measure measure;
    int horizon;
    bool againstCost;
    Notation notation;
    bool operator==(const ChartAxes&) const = default;
};

/// A system from practice is run to see how it ends, so the curves ahead of the cursor are shown faintly.
bool showsWholeRuns(const PictureState& state) {
    return state.solution->problem.source && !state.asking;
}

class ConvergencePicture : public FlatPicture {
    Q_DECLARE_TR_FUNCTIONS(ConvergencePicture)

public:
    ConvergencePicture(std::shared_ptr<const Solution> solution, const ChartAxes& axes)
        : solution_(std::move(solution)), axes_(axes), curves_(*solution_, axes.measure, axes.horizon) {
        for (const Run& run : solution_->runs) {
            std::vector<double>& across = across_.emplace_back(1, 0.0);
            for (int k = 0; k < std::min(run.stepCount(), axes.horizon); ++k) {
                across.push_back(across.back() + (axes.againstCost
                                                      ? static_cast<double>(run.steps[k].cost.inGradients(
                                                            solution_->problem.size()))
                                                      : 1));
            }
            width_ = std::max(width_, across.back());
        }
        width_ = std::max<double>(width_, axes.againstCost ? 0 : axes.horizon);
    }

    const ChartAxes& axes() const { return axes_; }
    bool hasEqualScales() const override { return false; }
    bool isChart() const override { return true; }
    const Tracks& tracks() const override { return tracks_; }
    std::optional<Vector> pointAt(const Point2& /*point*/, double /*pixel*/) const override {
        return std::nullopt;
    }

    std::array<Formula, 2> axisNames() const override {
        return {formula::words((axes_.againstCost ? costName() : tr("step k")).toStdString()),
                formula::words(measureSymbol(*solution_, axes_.measure, axes_.notation).toStdString())};
    }

    /// With room at the bottom for the name of an axis.
    Box2 extent() const override {
        const double bottom = curves_.zeroHeight().value_or(curves_.bottom());
        const double height = curves_.top() - bottom;
        // The legend is too wide for a corner, so it gets a strip of its own.
        const double share = std::min(0.06 + 0.055 * static_cast<double>(solution_->runs.size()), 0.45);
        return {{-0.04 * width_, bottom - 0.09 * height},
                {1.04 * width_, curves_.top() + 1.09 * height * share / (1 - share)}};
    }

    std::vector<Tick> ticks(int axis, double low, double high, double leastStep) const override {
        const double spacing = roundStep(std::max(1.0, axis == 0 ? leastStep : 0.7 * leastStep));
        const double first = std::ceil(std::max(low, axis == 0 ? 0 : curves_.bottom()) / spacing);
        const double last = std::min(high, axis == 0 ? 1e15 : curves_.top());
        std::vector<Tick> ticks;
        for (int i = 0; (first + i) * spacing <= last; ++i) {
            const double value = (first + i) * spacing + 0.0;
            ticks.push_back({value, axis == 0 ? QString::number(value, 'f', 0)
                                              : formatPowerOfTen(static_cast<int>(value))});
        }
        if (const auto zero = curves_.zeroHeight(); zero && axis == 1) {
            ticks.push_back({*zero, QStringLiteral("0")});
        }
        return ticks;
    }

    Scene backdrop(const PictureState& state, const Projection& projection) override {
        const Theme& theme = state.theme;
        const Box2 box = projection.viewport().box;
        Scene scene;
        const auto rule = [&](double height, const Stroke& stroke) {
            scene.shapes.push_back(
                {Role::Frame, Line{{{box.low.x(), height, 0}, {box.high.x(), height, 0}}, stroke}});
        };
        const double leastStep = box.size().y() * 62 * projection.unit / projection.frame.height();
        for (const Tick& tick : ticks(1, box.low.y(), box.high.y(), leastStep)) {
            rule(tick.value, {blend(theme.paper, theme.border, 0.55), 1});
        }
        if (const auto zero = curves_.zeroHeight()) {
            rule((*zero + curves_.bottom()) / 2, {theme.levelLine, 1.2, Qt::DotLine});
        }
        if (!axes_.againstCost) {
            addBounds(scene, theme);
        }
        scene.legend = {legendEntriesOf(state)};
        auto entry = scene.legend.entries.begin();
        for (std::size_t run = 0; run < across_.size() && entry != scene.legend.entries.end(); ++run) {
            if (state.shows(run)) {
                const Run& record = solution_->runs[run];
                const Measure measure = measureOfOrder(*solution_, record);
                const QString other =
                    measure == axes_.measure ? QString() : measureSymbol(*solution_, measure, axes_.notation);
                const QString order = record.outcome.reason == StopReason::UnderWay
                                          ? QString()
                                          : orderText(*solution_, record, other);
                (entry++)->name += order.isEmpty() ? order : " · " + order;
            }
        }
        for (std::size_t run = 0; run < across_.size(); ++run) {
            const Curve whole = curveUpTo(run, axes_.horizon);
            if (showsWholeRuns(state)) {
                const QColor faint = blend(theme.paper, theme.runStyle(*solution_, run).colour, 0.5);
                scene.shapes.push_back({Role::Guide, Line{whole, {faint, 2}}, run});
            }
            for (std::size_t i = 1; i < whole.size(); ++i) {
                for (int part = 0; part <= 8; ++part) {
                    scene.legend.keepClear.emplace_back(whole[i - 1] + (whole[i] - whole[i - 1]) * part / 8);
                }
            }
        }
        return scene;
    }

    Scene foreground(const PictureState& state, const Projection& projection) const override {
        const SceneContext context{state, tracks_, projection};
        Scene scene;
        for (std::size_t run = 0; run < across_.size(); ++run) {
            addRun(scene, context, run);
        }
        return scene;
    }

private:
    QString costName() const {
        bool onlyGradients = true;
        for (const Run& run : solution_->runs) {
            const Cost cost = run.costUpTo(std::min(run.stepCount(), axes_.horizon));
            if (cost.hessians > 0) {
                return tr("evaluations, a Hessian as %1").arg(solution_->problem.size());
            }
            onlyGradients = onlyGradients && cost.values <= cost.gradients;
        }
        if (!onlyGradients) {
            return tr("evaluations");
        }
        return solution_->problem.objective.quadratic()
                   ? tr("products with %1").arg(solution_->standardForm ? "H" : "A")
                   : tr("gradients");
    }

    Point3 placeOf(std::size_t run, const PlottedStep& point) const {
        return {across_[run][point.k], point.height, 0};
    }

    /// Without the points where the measure has no value.
    Curve curveUpTo(std::size_t run, int step) const {
        Curve curve;
        for (const PlottedStep& point : curves_.upTo(static_cast<int>(run), step)) {
            if (std::isfinite(point.height)) {
                curve.push_back(placeOf(run, point));
            }
        }
        return curve;
    }

    void addBounds(Scene& scene, const Theme& theme) const {
        for (const BoundLine& bound : curves_.bounds()) {
            const QColor colour = theme.runStyle(*solution_, bound.run).colour;
            const double end =
                std::min<double>(axes_.horizon, (bound.height - curves_.bottom()) / std::abs(bound.slope));
            const Curve line{{0, bound.height, 0}, {end, bound.height + end * bound.slope, 0}};
            const QString name =
                rateTheoremOf(solution_->runs[bound.run])->takesRoot ? tr("√κ bound") : tr("κ bound");
            scene.shapes.push_back({Role::Guide, Line{line, {colour, 1.6, Qt::DashLine}}, bound.run});
            scene.labels.push_back({Role::Guide, formula::words(name.toStdString()), colour, 16,
                                    AlongCurves{{line}, Point3::UnitY()}, true});
        }
    }

    void addRun(Scene& scene, const SceneContext& context, std::size_t run) const {
        const PictureState& state = context.state;
        Curve curve = curveUpTo(run, context.stepOf(run));
        if (curve.empty()) {
            return;
        }
        const RunStyle style = state.theme.runStyle(*solution_, run);
        const double width = 0.7 * pathWidth(state, run);
        const bool roomForMarkers = context.unitsBetween(Point3::Zero(), {width_ / axes_.horizon, 0, 0}) > 11;
        const Curve reached = roomForMarkers ? curve : Curve();
        if (!context.isAtRest(run)) {
            const Point3 next = curveUpTo(run, state.step() + 1).back();
            const Point3 between = curve.back() + (state.position - state.step()) * (next - curve.back());
            curve.push_back(between);
        }
        scene.shapes.push_back({Role::Path, Line{curve, {style.colour, width}}, run});
        for (const Point3& point : reached) {
            scene.shapes.push_back(
                {Role::Iterate, Marker{point, style.marker, 2 + 0.8 * width, style.colour}, run});
        }
        scene.shapes.push_back(
            {Role::CurrentPoint,
             Marker{curve.back(), style.marker, 3.5 + 0.9 * width, style.colour, {state.theme.paper, 1.2}},
             run});
        if (context.isAtRest(run) && (run == state.focusedRun || across_.size() <= 3)) {
            addValue(scene, context, run, curve.back());
        }
    }

    void addValue(Scene& scene, const SceneContext& context, std::size_t run, const Point3& at) const {
        const Run& record = solution_->runs[run];
        const int k = context.stepOf(run);
        const Theme& theme = context.state.theme;
        if (const std::size_t focused = context.state.focusedRun; run != focused) {
            const Curve chosen = curveUpTo(focused, context.stepOf(focused));
            if (!chosen.empty() && context.unitsBetween(at, chosen.back()) < 1) {
                return; // Where runs coincide, one number does for all.
            }
        }
        const double value = measureAt(*solution_, record.iterates[k], axes_.measure);
        scene.labels.push_back({Role::CurrentPoint, formula::upright(formatDecimal(value, 3).toStdString()),
                                blend(context.colourOf(run), theme.ink, 0.15), 19,
                                BesidePoint{at, {width_, curves_.top() - curves_.bottom(), 0}, 11}, true});
        if (axes_.measure == Measure::Residual && run == context.state.focusedRun &&
            risesHarmlessly(*solution_, record, k)) {
            const QString text = solution_->problem.goal == Goal::Maximize
                                     ? tr("No mistake: %1 may rise, and %2 still rises")
                                     : tr("No mistake: %1 may rise while %2 falls");
            const QString filled = text.arg(residualSymbol(solution_->problem, record.method()),
                                            plainText(axes_.notation.objective()));
            scene.labels.push_back({Role::Callout, formula::words(filled.toStdString()), theme.ink, 15,
                                    BesidePoint{at, Point3::UnitY(), 40, theme.levelLine}, true});
        }
    }

    std::shared_ptr<const Solution> solution_;
    ChartAxes axes_;
    ConvergenceCurves curves_;
    Tracks tracks_;
    std::vector<std::vector<double>> across_; ///< For each run and each k up to the horizon.
    double width_ = 1;
};

} // namespace

Measure shownMeasure(const PictureState& state) {
    const std::vector<Measure> measures = measuresFor(*state.solution);
    if (std::find(measures.begin(), measures.end(), state.measure) != measures.end()) {
        return *state.measure;
    }
    return state.overlays.testFlag(Overlay::Residuals) ? Measure::Residual : defaultMeasure(*state.solution);
}

std::shared_ptr<FlatPicture> convergencePicture(const PictureState& state,
                                                std::shared_ptr<FlatPicture> shown) {
    const int last =
        showsWholeRuns(state) ? state.solution->stepCount() : static_cast<int>(std::ceil(state.position));
    const ChartAxes axes{shownMeasure(state), ConvergenceCurves::horizonFor(*state.solution, last),
                         state.overlays.testFlag(Overlay::Cost), state.notation};
    const auto* chart = dynamic_cast<const ConvergencePicture*>(shown.get());
    return chart != nullptr && chart->axes() == axes
               ? std::move(shown)
               : std::make_shared<ConvergencePicture>(state.solution, axes);
}

} // namespace zigzag
