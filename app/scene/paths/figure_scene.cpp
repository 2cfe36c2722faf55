#include "app/scene/paths/figure_scene.h"

#include "app/scene/base/symbols.h"
#include "app/scene/paths/level_curve_tracer.h"
#include "app/words/phrase_words.h"
#include "core/formula/sentence.h"
#include "core/methods/engine/method.h"
#include "core/working/figure.h"
#include "core/working/trial_lines.h"

#include <algorithm>
#include <numbers>

namespace zigzag {
namespace {

/// Turns the marks of a figure into shapes.
class FigureScene {
public:
    FigureScene(Scene& scene, const SceneContext& context, std::size_t run)
        : scene_(scene), context_(context), theme_(context.state.theme),
          stretching_(context.state.solution->stretching), run_(run),
          levelCurves_(pixelMap(), context.projection.pixelBox()) {}

    void draw(const Figure::Mark& mark) {
        lines_.emplace_back();
        std::visit(*this, mark);
    }

    void operator()(const Figure::Point& point) {
        Marker marker{place(point.at), MarkerShape::Circle, point.radius, colourOf(point.ink)};
        if (point.shape == Figure::Point::Shape::Ring) {
            marker.outline = {std::exchange(marker.fill, theme_.paper), 2};
        } else if (point.shape == Figure::Point::Shape::Cross) {
            marker.shape = MarkerShape::Cross;
            marker.outline = {theme_.paper, 1};
        }
        add(marker);
    }

    void operator()(const Figure::Arrow& arrow) {
        add(Arrow{place(arrow.from), place(arrow.to), strokeOf(arrow.pen)});
    }

    void operator()(const Figure::Segments& segments) {
        add(Line{place(segments.points), strokeOf(segments.pen)});
    }

    void operator()(const Figure::Ray& ray) {
        const Point3 from = place(ray.from);
        const Figure::Position direction =
            stretching_ ? Figure::Position(stretching_->forward.lazyProduct(ray.direction)) : ray.direction;
        const Point3 heading =
            context_.heading(inexactVector(context_.pictured(ray.from)), inexactVector(direction));
        add(Line{{from, from + context_.ofLength(heading, ray.length)}, strokeOf(ray.pen)});
    }

    void operator()(const Figure::Polygon& polygon) {
        Curve ring = place(polygon.corners);
        ring.push_back(ring.front());
        addTint(ring, polygon.pen);
        add(Line{ring, strokeOf(polygon.pen)});
    }

    void operator()(const Figure::Band& band) {
        const Box2 view = context_.projection.viewport().box;
        const Curve low{{band.low, view.low.y(), 0}, {band.low, view.high.y(), 0}};
        const Curve high{{band.high, view.high.y(), 0}, {band.high, view.low.y(), 0}};
        addTint({low[0], low[1], high[0], high[1], low[0]}, band.pen);
        add(Line{low, strokeOf(band.pen)});
        add(Line{high, strokeOf(band.pen)});
    }

    void operator()(const Figure::Ellipse& ellipse) {
        const auto [u, v] = ellipse.w ? outlineOf(ellipse) : std::pair(ellipse.u, ellipse.v);
        if (ellipse.w) { // An equator, to give it depth.
            add(Line{ringOf(ellipse.centre, ellipse.u, ellipse.v),
                     {colourOf(ellipse.pen.ink), 1, Qt::DotLine}});
        }
        const Curve ring = ringOf(ellipse.centre, u, v);
        if (ellipse.isTinted) {
            addTint(ring, ellipse.pen);
        }
        add(Line{ring, strokeOf(ellipse.pen)});
    }

    void operator()(const Figure::LevelCurve& curve) {
        for (const std::vector<Figure::Position>& piece : levelCurves_.trace(curve)) {
            add(Line{place(piece), strokeOf(curve.pen)});
        }
    }

    Label labelOf(const Figure::Label& label) const {
        const auto* message = std::get_if<Message>(&label.text);
        Formula text = message != nullptr
                           ? formula::sentence(phraseText(message->phrase).toStdString(), message->parts)
                           : std::get<Formula>(label.text);
        if (label.value) {
            text = stated(std::move(text), *label.value, context_.state.numbers);
        }
        if (label.alongMark) {
            return {Role::Figure, std::move(text), colourOf(label.ink), label.size,
                    AlongCurves{lines_[*label.alongMark], Point3::Zero()}};
        }
        const Point3 at = place(label.at);
        Point3 away = label.seenFrom ? Point3(at - place(*label.seenFrom)) : Point3::Zero();
        if (label.side != Figure::Label::Side::Beyond) {
            away = Point3(-away.y(), away.x(), 0) * (label.side == Figure::Label::Side::Left ? 1 : -1);
        }
        const auto frame = label.frame ? std::optional(colourOf(*label.frame)) : std::nullopt;
        return {frame ? Role::Callout : Role::Figure,
                std::move(text),
                colourOf(label.ink),
                label.size,
                BesidePoint{at, away, label.distance, frame},
                label.rank == Figure::Label::Rank::Essential};
    }

    Stroke strokeOf(const Figure::Pen& pen) const {
        const Qt::PenStyle broken = pen.dash == Figure::Dash::Dashed ? Qt::DashLine : Qt::DotLine;
        return {colourOf(pen.ink), pen.width, pen.dash == Figure::Dash::Solid ? Qt::SolidLine : broken};
    }

private:
    void add(decltype(Shape::form) form) {
        if (const auto* line = std::get_if<Line>(&form); line != nullptr && line->points.size() > 1) {
            lines_.back().insert(lines_.back().begin(), line->points);
        }
        scene_.shapes.push_back({Role::Figure, std::move(form), run_});
    }

    /// A picture that bends the problem's space does not mark right angles.
    LevelCurveTracer::PixelMap pixelMap() const {
        if (!context_.marksRightAngles) {
            return {};
        }
        return [this](const Figure::Position& x) { return context_.projection.pixelOf(place(x)); };
    }

    Point3 place(const Figure::Position& x) const {
        const bool hasHeight = x.size() > context_.state.solution->problem.size();
        return hasHeight ? Point3(x[0], x[1], 0) : context_.tracks.place(context_.pictured(x));
    }

    Curve place(const std::vector<Figure::Position>& points) const {
        Curve curve(points.size());
        std::transform(points.begin(), points.end(), curve.begin(),
                       [&](const Figure::Position& x) { return place(x); });
        return curve;
    }

    QColor colourOf(Figure::Ink ink) const {
        switch (ink) {
        case Figure::Ink::Plain:
            return theme_.ink;
        case Figure::Ink::Muted:
            return theme_.mutedInk;
        case Figure::Ink::Faint:
            return theme_.levelLine;
        case Figure::Ink::Wall:
            return theme_.wall;
        case Figure::Ink::BlockingWall:
            return theme_.blockingWall;
        case Figure::Ink::Run:
            break;
        }
        return context_.colourOf(run_);
    }

    Curve ringOf(const Figure::Position& centre, const Figure::Position& u, const Figure::Position& v) const {
        constexpr int sides = 120;
        Curve ring;
        for (int i = 0; i <= sides; ++i) {
            const double t = 2 * std::numbers::pi * i / sides;
            ring.push_back(place(centre + u * std::cos(t) + v * std::sin(t)));
        }
        return ring;
    }

    /// The ellipsoid is the image of a ball, and its outline that of the great circle across the line of
    /// sight.
    std::pair<Figure::Position, Figure::Position> outlineOf(const Figure::Ellipse& ellipsoid) const {
        Eigen::Matrix3d radii;
        radii << ellipsoid.u, ellipsoid.v, *ellipsoid.w;
        Eigen::Matrix<double, 2, 3> pixels;
        for (Index i = 0; i < 3; ++i) {
            pixels.col(i) = context_.projection.pixelsAlong(place(ellipsoid.centre + radii.col(i)) -
                                                            place(ellipsoid.centre));
        }
        const Point3 first = pixels.row(0).stableNormalized();
        const Point3 second = pixels.row(1).transpose() - pixels.row(1).dot(first) * first;
        return {radii * first, radii * second.stableNormalized()};
    }

    /// It lies behind the paths.
    void addTint(const Curve& ring, const Figure::Pen& pen) {
        QColor tint = colourOf(pen.ink);
        tint.setAlphaF(0.12F);
        scene_.shapes.insert(scene_.shapes.begin(), {Role::Figure, Area{{ring}, tint}, run_});
    }

    Scene& scene_;
    const SceneContext& context_;
    const Theme& theme_;
    const std::optional<Stretching>& stretching_;
    std::size_t run_;
    LevelCurveTracer levelCurves_;
    std::vector<std::vector<Curve>>
        lines_; ///< Of each mark, the last drawn first, for a label that runs along it.
};

Figure figureAtCursor(const SceneContext& context, std::size_t run) {
    const PictureState& state = context.state;
    const Solution& solution = state.solution->unstretched();
    const Run& record = solution.runs[run];
    const bool focused = run == state.focusedRun;
    if (!focused && isCrowded(state)) {
        return {};
    }
    const double pixelsAcross = solution.problem.size() == 1
                                    ? context.projection.pixelsAlong(Point3::UnitX()).hypotNorm()
                                    : std::max(context.projection.pixelsAlong(Point3::UnitX()).hypotNorm(),
                                               context.projection.pixelsAlong(Point3::UnitY()).hypotNorm());
    const FigureRequest request{
        .solution = solution,
        .run = record,
        .notation = state.notation,
        .k = context.stepOf(run),
        .atRest = context.isAtRest(run),
        .progress = state.position - state.step(),
        .byLine = state.byLine,
        .phase = context.stepOf(run) == state.step() ? state.phase : std::nullopt,
        .hidesNextStep = state.hidesNextStep(),
        .focused = focused,
        .spacious = focused && !isCrowded(state) && !context.skewed,
        .overlays = setOf(state.overlays),
        .unit = context.projection.unit / pixelsAcross,
    };
    Figure figure = record.method().figure != nullptr ? record.method().figure(request) : Figure();
    addTrials(figure, request);
    return figure;
}

} // namespace

bool isCrowded(const PictureState& state) {
    return state.solution->runs.size() > (state.solution->standardForm ? 2U : 3U);
}

void addFigure(Scene& scene, const SceneContext& context, std::size_t run, std::vector<Label>& lesser) {
    const PictureState& state = context.state;
    const Figure figure = figureAtCursor(context, run);
    FigureScene builder(scene, context, run);
    for (const Figure::Mark& mark : figure.marks) {
        builder.draw(mark);
    }
    for (const Figure::Label& label : figure.labels) {
        const bool isLesser = label.rank == Figure::Label::Rank::Lesser;
        if (!state.thumbnail || (!isLesser && std::holds_alternative<Formula>(label.text))) {
            (isLesser ? lesser : scene.labels).push_back(builder.labelOf(label));
        }
    }
}

std::vector<FigureWall> figureWalls(const SceneContext& context) {
    const auto& runs = context.state.solution->runs;
    std::vector<FigureWall> walls;
    for (std::size_t turn = 0; turn < runs.size(); ++turn) {
        const std::size_t run = (context.state.focusedRun + turn) % runs.size();
        if (context.state.shows(run) && runs[run].method().heedsConstraints) {
            Scene unused;
            const FigureScene builder(unused, context, run);
            for (const Figure::LitWall& lit : figureAtCursor(context, run).walls) {
                walls.push_back({lit.wall, builder.strokeOf(lit.pen)});
            }
        }
    }
    return walls;
}

} // namespace zigzag
