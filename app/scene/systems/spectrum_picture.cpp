#include "app/scene/systems/spectrum_picture.h"

#include "app/words/run_words.h"
#include "core/geometry/plane/clipping.h"
#include "core/problem/input_limits.h"
#include "core/studies/systems/spectrum_study.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <map>

namespace zigzag {
namespace {

struct SpectrumWords {
    Q_DECLARE_TR_FUNCTIONS(SpectrumWords)
};

// Upwards the picture counts the value of P. The bars, or the Ritz values of the earlier steps, stand below.
constexpr double highestValue = 1.3;
constexpr double lowestValue = -1.15;
constexpr double barsTop = -1.75;
constexpr double barsBase = -3.3;
/// So many eigenvalues each get a number, and bars on a linear scale.
constexpr Index fewEigenvalues = 5;

Stroke steepestStroke(const Theme& theme) {
    return {theme.styleOf(RunLook::OrangeCircle).colour, 2.4, Qt::DashLine};
}

Stroke chebyshevStroke(const Theme& theme) {
    return {theme.good, 2.4, Qt::DotLine};
}

QColor plainColour(const Theme& theme) {
    return theme.slowGround;
}

/// What the picture shows, as a sentence or two.
QString spectrumNote(const SpectrumAtStep& seen, const Solution& solution) {
    const bool isTooLarge = solution.problem.unknowns() > limits::unknownsMadeDense;
    if (isTooLarge && !solution.runs[seen.run].hasPolynomial) {
        return SpectrumWords::tr(
            "Too large for all its eigenvalues. Add conjugate gradients to see Ritz values.");
    }
    if (!seen.ends && !isTooLarge) {
        return SpectrumWords::tr("The eigenvalues are out of the range of numbers.");
    }
    const QString matrix = seen.isPreconditioned                     ? QStringLiteral("M⁻¹A")
                           : solution.problem.goal == Goal::Maximize ? QStringLiteral("−A")
                                                                     : QStringLiteral("A");
    QStringList parts{isTooLarge ? SpectrumWords::tr("Ritz values of %1, not its eigenvalues").arg(matrix)
                                 : SpectrumWords::tr("%1 has %n distinct eigenvalues", nullptr,
                                                     static_cast<int>(seen.eigenvalues.size()))
                                       .arg(matrix)};
    if (const auto kappa = seen.ends ? seen.ends->conditionNumber(solution.definiteness()) : std::nullopt) {
        parts << (seen.ends->estimated ? "κ ≥ " : "κ ≈ ") + formatDecimal(*kappa, 3);
    }
    if (!seen.polynomial && seen.roots.size() == 0) {
        parts << SpectrumWords::tr("no polynomial for this run");
    } else if (seen.isDegreeTooHigh) {
        parts << SpectrumWords::tr("above degree %1, only the roots").arg(SpectrumAtStep::highestDegree);
    }
    return parts.join(" · ");
}

class SpectrumPicture : public SystemPicture {
public:
    SpectrumPicture(ChartHeading heading, SpectrumAtStep seen, const PictureState& state)
        : SystemPicture(std::move(heading)), seen_(std::move(seen)), theme_(state.theme),
          style_(theme_.runStyle(*state.solution, seen_.run)), lambda_(state.notation.eigenvalue()) {
        for (const Eigen::VectorXd* errors : {&seen_.firstError, &seen_.error}) {
            for (const double error : *errors) {
                tallest_ = std::isfinite(error) ? std::max(tallest_, error) : tallest_;
            }
        }
        tallest_ = tallest_ > 0 ? tallest_ : 1;
        // The scale reaches as far down as the whole run does, so that it rests from step to step.
        const Run& run = state.solution->runs[seen_.run];
        const double fall = std::log10(run.iterates.front().residualNorm / run.iterates.back().residualNorm);
        decades_ = std::isnan(fall) ? 4 : std::ceil(std::clamp(fall + 2, 4.0, 12.0));
    }

    bool hasAxes() const override { return true; }
    Box2 extent() const override { return {{-0.05, barsBase}, {1.1, highestValue + 0.1}}; }
    std::optional<Box2> confined(const Box2& wanted) const override {
        Box2 box = extent();
        box.low.x() = std::clamp(wanted.low.x(), box.low.x(), 1.0);
        box.high.x() = std::clamp(wanted.high.x(), box.low.x() + 1e-6, box.high.x());
        return box;
    }

    std::array<Formula, 2> axisNames() const override {
        const Formula p = formula::sub(formula::symbol("P"), formula::numeral(seen_.step));
        return {lambda_, seen_.polynomial ? formula::row({p, formula::fenced(lambda_)}) : formula::words("")};
    }

    std::vector<Tick> ticks(int axis, double low, double high, double leastStep) const override {
        if (axis == 0) {
            return eigenvalueTicks(low, high, leastStep);
        }
        std::vector<Tick> ticks = lowerTicks(0.5 * leastStep);
        ticks.insert(ticks.end(),
                     {{-1, QStringLiteral("−1")}, {0, QStringLiteral("0")}, {1, QStringLiteral("1")}});
        return ticks;
    }

    Scene backdrop(const PictureState& /*state*/, const Projection& projection) override {
        box_ = projection.viewport().box;
        unit_ = projection.viewport().pixel * projection.unit;
        Scene scene;
        addRules(scene);
        addBars(scene);
        addRitzRows(scene);
        addEigenvalueRugs(scene);
        addPolynomial(scene, Role::Polynomial, seen_.polynomial,
                      {style_.colour, seen_.step <= 20 ? 3.4 : 1.8});
        addPolynomial(scene, Role::Guide, seen_.chebyshev, chebyshevStroke(theme_));
        addPolynomial(scene, Role::Guide, seen_.steepest, steepestStroke(theme_));
        addRoots(scene);
        addFewEigenvalues(scene);
        return scene;
    }

private:
    bool isFew() const { return seen_.eigenvalues.size() <= fewEigenvalues; }
    double placeOf(double value) const { return seen_.axis.placeOf(value); }
    double topDecade() const { return std::ceil(std::log10(tallest_)); }
    static double lowerHeight(double share) { return std::lerp(barsBase, barsTop, share); }
    double rowHeight(double step) const { return lowerHeight(step / std::max(seen_.step, 10)); }

    double barHeight(double error) const {
        const double share =
            isFew() ? 0.8 * error / tallest_ : 1 + (std::log10(error) - topDecade()) / decades_;
        return lowerHeight(share < 1 ? std::max(share, 0.0) : 1);
    }

    std::vector<Tick> eigenvalueTicks(double low, double high, double leastStep) const {
        const EigenvalueAxis& axis = seen_.axis;
        const double first = axis.valueAt(low);
        const double last = axis.valueAt(high);
        if (!std::isfinite(last - first)) {
            return {};
        }
        if (!axis.isLogarithmic() || (first * last > 0 && std::abs(std::log10(last / first)) < 1.5)) {
            const double step =
                std::max(last - axis.valueAt(high - leastStep), axis.valueAt(low + leastStep) - first);
            std::vector<Tick> ticks = ticksWithin(first, last, step);
            for (Tick& tick : ticks) {
                tick.value = placeOf(tick.value);
            }
            return ticks;
        }
        std::vector<Tick> ticks{{placeOf(0), QStringLiteral("0")}};
        const auto top = static_cast<int>(std::log10(std::max(std::abs(first), std::abs(last))) + 1);
        const bool areShort = top <= 3 && axis.valueAt(placeOf(0) + 0.7 * leastStep) > 1e-3;
        for (int exponent = top; exponent > top - 32; --exponent) {
            for (const int sign : {1, -1}) {
                const double value = sign * std::pow(10.0, exponent);
                const auto isNear = [&](const Tick& tick) {
                    return std::abs(tick.value - placeOf(value)) < 0.7 * leastStep;
                };
                if (value >= first && value <= last && std::none_of(ticks.begin(), ticks.end(), isNear)) {
                    ticks.push_back(
                        {placeOf(value), areShort ? formatDecimal(value, 3)
                                                  : (sign < 0 ? "−" : "") + formatPowerOfTen(exponent)});
                }
            }
        }
        return ticks;
    }

    std::vector<Tick> lowerTicks(double leastStep) const {
        const double leastShare = leastStep / (barsTop - barsBase);
        std::vector<Tick> ticks;
        if (seen_.eigenvalues.size() == 0) {
            const double steps = std::max(seen_.step, 10);
            ticks = ticksWithin(1, steps, std::max(1.0, leastShare * steps));
            for (Tick& tick : ticks) {
                tick = {rowHeight(tick.value), QString::number(qRound(tick.value))};
            }
        } else if (!isFew()) {
            const auto spacing = static_cast<int>(std::ceil(leastShare * decades_));
            for (int down = 0; down < decades_; down += std::max(spacing, 1)) {
                ticks.push_back({lowerHeight(1 - down / decades_),
                                 formatPowerOfTen(static_cast<int>(topDecade()) - down)});
            }
        }
        return ticks;
    }

    void addRules(Scene& scene) const {
        const auto rule = [&](const Point2& from, const Point2& to, const Stroke& stroke) {
            scene.shapes.push_back({Role::Frame, Line{{lifted(from), lifted(to)}, stroke}});
        };
        const auto across = [&](double height, const Stroke& stroke) {
            rule({box_.low.x(), height}, {box_.high.x(), height}, stroke);
        };
        const double divide = lowestValue - 0.05;
        scene.shapes.push_back({Role::Ground, rectangle(box_.low, {box_.high.x(), divide}, theme_.panel)});
        across(divide, {theme_.levelLine, 1});
        across(1, {theme_.border, 1});
        across(-1, {theme_.border, 1});
        across(0, {theme_.mutedInk, 1.5});
        rule({placeOf(0), divide}, {placeOf(0), box_.high.y()}, {theme_.levelLine, 1});
        for (Index i = 0; isFew() && i < seen_.eigenvalues.size(); ++i) {
            const double place = placeOf(seen_.eigenvalues[i]);
            rule({place, barsBase}, {place, 0}, {theme_.levelLine, 1, Qt::DotLine});
        }
        const QString title = seen_.eigenvalues.size() > 0 ? SpectrumWords::tr("error along each eigenvector")
                              : seen_.areRitzValues        ? SpectrumWords::tr("Ritz values, by step")
                                                           : SpectrumWords::tr("roots, by step");
        scene.labels.push_back(
            pinnedText(Role::Frame, title, theme_.ink, 15, {box_.centre().x(), divide}, {0, -1}));
    }

    /// A stroke at each value. Those that touch are one shape.
    void addRug(Scene& scene, Role role, const Eigen::VectorXd& values, double low, double high,
                const QColor& colour) const {
        for (Index i = 0; i < values.size();) {
            const double left = placeOf(values[i]) - unit_;
            double right = left;
            for (; i < values.size() && (right == left || placeOf(values[i]) - unit_ <= right); ++i) {
                right = placeOf(values[i]) + unit_;
            }
            scene.shapes.push_back({role, rectangle({left, low}, {right, high}, colour)});
        }
    }

    void addBars(Scene& scene) const {
        const Index count = seen_.eigenvalues.size();
        const double half = unit_ * (isFew() ? 11 : count <= 60 ? 2.5 : 1);
        const auto add = [&](Role role, const Eigen::VectorXd& errors, const QColor& colour) {
            std::map<double, std::pair<double, double>> tallest; // The height and the place, in each column.
            for (Index i = 0; i < count; ++i) {
                const double place = placeOf(seen_.eigenvalues[i]);
                auto& bar = tallest.try_emplace(std::floor(place / unit_), barsBase, place).first->second;
                bar = std::max(bar, {barHeight(errors[i]), place});
            }
            for (const auto& [column, bar] : tallest) {
                scene.shapes.push_back(
                    {role, rectangle({bar.second - half, barsBase}, {bar.second + half, bar.first}, colour)});
            }
        };
        add(Role::Shadow, seen_.firstError, blend(theme_.panel, theme_.mutedInk, 0.28));
        add(Role::ErrorBar, seen_.error, style_.colour);
        for (Index i = 0; isFew() && i < count; ++i) {
            // What is left of a zero in doubles.
            const double error = seen_.error[i] < 1e-13 * tallest_ ? 0 : seen_.error[i];
            const Point3 top(placeOf(seen_.eigenvalues[i]), barHeight(std::max(error, seen_.firstError[i])),
                             0);
            if (seen_.eigenvalues[i] != 0) {
                scene.labels.push_back(
                    {Role::ErrorBar, formula::upright(formatDecimal(error, 3).toStdString()),
                     blend(style_.colour, theme_.ink, 0.15), 19, BesidePoint{top, Point3::UnitY(), 4}});
            }
        }
    }

    void addRitzRows(Scene& scene) const {
        const double height = 0.75 * (barsTop - barsBase) / std::max<double>(std::ssize(seen_.ritzRows), 10);
        for (const SpectrumAtStep::RitzRow& row : seen_.ritzRows) {
            const double middle = rowHeight(row.step);
            addRug(scene, Role::Shadow, row.values, middle - height / 2, middle + height / 2, style_.colour);
        }
    }

    void addPolynomial(Scene& scene, Role role, const std::optional<ErrorPolynomial>& polynomial,
                       Stroke stroke) const {
        if (!polynomial) {
            return;
        }
        // A swing between two roots may be narrower than a pixel.
        std::vector<Point2> points;
        const auto count = static_cast<int>(box_.size().x() / unit_ / 1.5);
        points.reserve(count + 1 + 2 * polynomial->roots.size());
        const auto sample = [&](double place) {
            const double value = polynomial->at(seen_.axis.valueAt(place));
            points.emplace_back(place, std::isnan(value) ? 0 : std::clamp(value, -1e6, 1e6));
        };
        for (int i = 0; i <= count; ++i) {
            sample(box_.low.x() + box_.size().x() * i / count);
        }
        for (Index i = 0; i < polynomial->roots.size(); ++i) {
            points.emplace_back(placeOf(polynomial->roots[i]), 0);
            sample((points.back().x() + placeOf(polynomial->roots[std::max<Index>(i - 1, 0)])) / 2);
        }
        std::erase_if(points, [](const Point2& point) { return !point.allFinite(); });
        std::sort(points.begin(), points.end(),
                  [](const Point2& a, const Point2& b) { return a.x() < b.x(); });
        stroke.width = role == Role::Guide && seen_.step > 20 ? 1.5 : stroke.width;
        for (const Polyline& part : clipPolyline(points, {{box_.low.x(), lowestValue}, box_.high})) {
            scene.shapes.push_back({role, Line{lifted(part), stroke}});
        }
    }

    void addEigenvalueRugs(Scene& scene) const {
        const Eigen::VectorXd& values = seen_.eigenvalues;
        addRug(scene, Role::Preview, seen_.plainEigenvalues, -0.42, -0.28, plainColour(theme_));
        if (values.size() == 0 && seen_.ends && !seen_.ends->estimated) {
            addRug(scene, Role::Eigenvalue, Eigen::Vector2d(seen_.ends->smallest, seen_.ends->largest), -0.2,
                   0.2, theme_.ink);
            for (const auto& [end, name] :
                 {std::pair(seen_.ends->smallest, "min"), {seen_.ends->largest, "max"}}) {
                scene.labels.push_back({Role::Eigenvalue, formula::sub(lambda_, formula::upright(name)),
                                        theme_.ink, 18,
                                        BesidePoint{{placeOf(end), -0.2, 0}, -Point3::UnitY(), 4}});
            }
        }
        if (!isFew()) {
            // Many make a solid band, on which the polynomial must still be seen.
            const QColor colour = blend(theme_.paper, theme_.ink, values.size() > 150 ? 0.42 : 1);
            addRug(scene, Role::Eigenvalue, values, -0.13, 0.13, colour);
        }
    }

    /// The stem from each is the factor by which its error has changed.
    void addFewEigenvalues(Scene& scene) const {
        const Eigen::VectorXd& values = seen_.eigenvalues;
        for (Index i = 0; isFew() && i < values.size(); ++i) {
            const Point3 at(placeOf(values[i]), 0, 0);
            if (const double factor = seen_.polynomial ? seen_.polynomial->at(values[i]) : 0;
                std::abs(factor) > 0.02) {
                const Point3 end(at.x(), std::clamp(factor, lowestValue, box_.high.y()), 0);
                scene.shapes.push_back({Role::Guide, Line{{at, end}, {theme_.ink, 1.8}}});
            }
            scene.shapes.push_back({Role::Eigenvalue, Marker{at, MarkerShape::Circle, 5.5, theme_.ink}});
            QString text = formatDecimal(values[i], 3);
            text += seen_.multiplicities[i] > 1 ? QStringLiteral(" (%1×)").arg(seen_.multiplicities[i])
                                                : QString();
            scene.labels.push_back(
                {Role::Eigenvalue,
                 formula::row({lambda_, formula::op("="), formula::upright(text.toStdString())}), theme_.ink,
                 18, BesidePoint{at, Point3::UnitY(), 13}, true});
        }
    }

    void addRoots(Scene& scene) const {
        if (seen_.polynomial) {
            scene.shapes.push_back(
                {Role::Start, Marker{{placeOf(0), 1, 0}, style_.marker, 5.5, style_.colour}});
        }
        const bool areMany = seen_.roots.size() > 30 || seen_.isDegreeTooHigh;
        if (seen_.roots.size() > 0) {
            const QString name = seen_.step == 1 ? SpectrumWords::tr("root") : SpectrumWords::tr("roots");
            scene.labels.push_back(
                {Role::Root, formula::words(name.toStdString()), blend(style_.colour, theme_.ink, 0.15), 15,
                 BesidePoint{{placeOf(seen_.roots[0]), areMany ? 0.33 : 0, 0}, Point3::UnitY(), 16}});
        }
        if (areMany) {
            addRug(scene, Role::Root, seen_.roots, 0.15, 0.33, blend(style_.colour, theme_.ink, 0.25));
            return;
        }
        const double radius = isFew() && seen_.roots.size() <= 10 ? 9.5 : 5.5;
        for (const double root : seen_.roots) {
            scene.shapes.push_back({Role::Root, Marker{{placeOf(root), 0, 0},
                                                       MarkerShape::Circle,
                                                       radius,
                                                       theme_.paper,
                                                       {style_.colour, 1.2 + radius / 6}}});
        }
    }

    SpectrumAtStep seen_;
    Theme theme_;
    RunStyle style_;
    Formula lambda_;
    double tallest_ = 0; ///< Of the errors.
    double decades_ = 4; ///< Of their scale.
    // Of the drawing under way.
    Box2 box_;
    double unit_ = 1; ///< Along the axis.
};

class SpectrumPictures : public PictureMaker {
public:
    std::shared_ptr<FlatPicture> pictureOf(const PictureState& state, const Patience& patience) override {
        auto seen = study_.at(state.solution, state.focusedRun, state.step(), patience);
        if (!seen) {
            return nullptr;
        }
        const Solution& solution = *state.solution;
        const Run& run = solution.runs[seen->run];
        ChartHeading heading{SpectrumWords::tr("%1, step %2").arg(runName(solution, run)).arg(seen->step),
                             spectrumNote(*seen, solution)};
        if (!seen->ends) {
            return std::make_shared<SystemPicture>(std::move(heading));
        }
        const auto offer = [&](std::optional<ErrorPolynomial>& polynomial, Overlay overlay,
                               const QString& name, const Stroke& stroke) {
            if (!state.overlays.testFlag(overlay)) {
                polynomial.reset();
            } else if (polynomial) {
                heading.key.push_back({name, stroke});
            }
        };
        offer(seen->steepest, Overlay::SteepestPolynomial, SpectrumWords::tr("steepest descent"),
              steepestStroke(state.theme));
        offer(seen->chebyshev, Overlay::Chebyshev, SpectrumWords::tr("Chebyshev"),
              chebyshevStroke(state.theme));
        if (seen->plainEigenvalues.size() > 0) {
            heading.key.push_back({SpectrumWords::tr("those of A, scaled"), {plainColour(state.theme), 8}});
        }
        return std::make_shared<SpectrumPicture>(std::move(heading), std::move(*seen), state);
    }

private:
    SpectrumStudy study_;
};

} // namespace

std::unique_ptr<PictureMaker> spectrumPictures() {
    return std::make_unique<SpectrumPictures>();
}

} // namespace zigzag
