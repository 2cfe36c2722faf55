#include "core/methods/common/chord_figure.h"
#include "core/methods/reduced_gradient/curved_search.h"
#include "core/methods/reduced_gradient/parts.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

using Ink = Figure::Ink;
using Rank = Figure::Label::Rank;
using Side = Figure::Label::Side;
using Shape = Figure::Point::Shape;

Figure::Position pointAlong(const FigureRequest& request, int k, const Number& alpha) {
    return request.x(k) + alpha.toDouble() * request.d(k);
}

/// Callouts on the last few changes of the basis. The one that has just happened stands out.
void addBasisChanges(Figure& figure, const FigureRequest& request) {
    constexpr int mostShown = 4;
    constexpr int stepsBack = 50;
    const auto& names = request.solution.standardForm->names;
    const bool untold = request.phase == Phase::Move;
    int shown = 0;
    for (int k = untold ? request.k - 1 : request.k;
         k > std::max(0, request.k - stepsBack) && shown < mostShown; --k) {
        const auto& change = request.run.steps[k - 1].basisChange;
        if (!change) {
            continue;
        }
        ++shown;
        const bool latest = k == request.k && (!request.byLine || request.phase >= Phase::BasisChange);
        if (latest || request.spacious) {
            figure.labels.push_back({
                .text = Message{PHRASE("Figures", "%1 leaves, %2 enters"),
                                {formula::variable(names[change->leaves]),
                                 formula::variable(names[change->enters])}},
                .at = request.x(k),
                .seenFrom = request.x(latest ? request.run.stepCount() : request.k),
                .ink = latest ? Ink::Plain : Ink::Muted,
                .frame = latest ? Ink::BlockingWall : Ink::Faint,
                .rank = latest ? Rank::Essential : Rank::Lesser,
                .size = latest ? 20.0 : 16.0,
                .distance = 40,
            });
        }
    }
}

/// The step that led here, continued through the wall to the point that the line search wanted.
void addShortenedStep(Figure& figure, const FigureRequest& request) {
    const int k = request.k;
    const Step& step = request.run.steps[k - 1];
    const std::optional<Number>& alphaStar = step.ratioTest->alphaStar;
    if (!step.blocking() || bends(step) || (alphaStar && *alphaStar <= step.alpha)) {
        return;
    }
    const Figure::Pen dotted{.dash = Figure::Dash::Dotted};
    if (alphaStar) {
        const Figure::Position wanted = pointAlong(request, k - 1, *alphaStar);
        figure.marks.emplace_back(Figure::Segments{{request.x(k), wanted}, dotted});
        figure.marks.emplace_back(Figure::Point{wanted, Shape::Ring});
        figure.labels.push_back({.text = request.notation.alphaStar(k - 1),
                                 .at = wanted,
                                 .seenFrom = request.x(k),
                                 .size = 22,
                                 .distance = 7});
    } else {
        figure.marks.emplace_back(Figure::Ray{request.x(k), request.d(k - 1), dotted, 50});
    }
    figure.labels.push_back(
        {.text = request.notation.alphaMax(k - 1), .at = request.x(k), .rank = Rank::Lesser});
}

/// The step along the tangent, and Newton's way from there back to the wall.
void addWayBack(Figure& figure, const FigureRequest& request, int k) {
    const Figure::Position x = request.x(k);
    const Figure::Position out = pointAlong(request, k, request.run.steps[k].alpha);
    const Figure::Position back = request.x(k + 1);
    if (!request.isLegible(4 * (out - back).norm())) {
        return;
    }
    figure.marks.emplace_back(Figure::Arrow{x, out, {Ink::Plain, 2}});
    if (request.isLegible((out - x).norm() / 2)) {
        const Figure::Position middle = (x + out) / 2;
        figure.labels.push_back({.text = Message{PHRASE("Figures", "tangent step")},
                                 .at = middle,
                                 .seenFrom = middle + back - out,
                                 .ink = Ink::Plain,
                                 .size = 18});
    }
    if (request.byLine && request.atRest && request.phase == Phase::StepLength) {
        return;
    }
    figure.marks.emplace_back(Figure::Arrow{out, back, {Ink::BlockingWall, 2.4, Figure::Dash::Dashed}});
    if (!request.isLegible((out - back).norm())) {
        return;
    }
    figure.labels.push_back({.text = Message{PHRASE("Figures", "way back")},
                             .at = (out + back) / 2,
                             .seenFrom = x,
                             .ink = Ink::BlockingWall,
                             .size = 18});
    const auto corrections =
        RecordedCurve(request.solution, request.run, k).curve.wayBack(request.run.steps[k].alpha.toDouble());
    for (const ConstraintCurve::Correction& correction : corrections) {
        const Figure::Position at = correction.x.head(request.size());
        if ((corrections.back().x.head(request.size()) - back).norm() < request.unit &&
            request.isLegible(2 * (at - back).norm())) {
            figure.marks.emplace_back(Figure::Point{at, Shape::Dot, Ink::BlockingWall, 4});
        }
    }
}

/// The ray of the next step, with a mark at each wall that it would cross. The nearest one wins.
void addRatioTest(Figure& figure, const FigureRequest& request) {
    constexpr std::size_t mostCrossings = 12;
    const int k = request.k;
    const RatioTest& test = *request.run.steps[k].ratioTest;
    figure.marks.emplace_back(
        Figure::Ray{request.x(k), request.d(k), {.width = 1.6, .dash = Figure::Dash::Dashed}});

    const StepCurve curve = curveOfStep(request.solution, request.run, k);
    const auto pointAt = [&](const Number& alpha) {
        const auto point = curve ? curve(alpha.toDouble()) : std::nullopt;
        return point ? point->x : pointAlong(request, k, alpha);
    };
    std::vector<Ratio> ratios = test.ratios;
    std::stable_sort(ratios.begin(), ratios.end(),
                     [](const Ratio& a, const Ratio& b) { return a.value < b.value; });
    ratios.resize(std::min(ratios.size(), mostCrossings));
    for (const Ratio& ratio : ratios) {
        const bool nearest = &ratio == &ratios.front();
        const Figure::Ink ink = nearest ? Ink::BlockingWall : Ink::Wall;
        const Figure::Position at = pointAt(ratio.value);
        figure.marks.emplace_back(Figure::Point{at, Shape::Cross, ink, nearest ? 8.0 : 6.0});
        figure.labels.push_back({
            .text = formula::row({formula::variable(request.solution.standardForm->names[ratio.variable]),
                                  formula::upright(": "),
                                  nearest ? request.notation.alphaMax(k) : request.notation.stepLength()}),
            .value = ratio.value,
            .at = at,
            .seenFrom = at - request.d(k),
            .side = Side::Left,
            .ink = ink,
            .frame = ink,
            .rank = nearest ? Rank::Essential : Rank::Usual,
            .size = nearest ? 20.0 : 18.0,
            .distance = 26,
        });
    }
    if (test.alphaStar) {
        const Figure::Position best = pointAt(*test.alphaStar);
        figure.marks.emplace_back(Figure::Point{best, Shape::Ring});
        figure.labels.push_back({.text = request.notation.alphaStar(k),
                                 .at = best,
                                 .seenFrom = request.x(k),
                                 .side = Side::Right,
                                 .size = 22});
    }
}

} // namespace

Figure figure(const FigureRequest& request) {
    Figure figure = chordFigure(request);
    addBasisChanges(figure, request);
    if (const auto k = request.workedStep();
        k && request.focused && !request.atFirstLine() && bends(request.run.steps[*k])) {
        addWayBack(figure, request, *k);
    }
    const bool goesOn = request.k < request.run.stepCount();
    const bool setsOut = goesOn && (request.phase == Phase::Direction || request.phase == Phase::StepLength);
    if (request.atRest && request.k > 0 && !setsOut) {
        addShortenedStep(figure, request);
    }
    const bool testsRatios =
        request.byLine ? request.phase == Phase::StepLength : request.overlays.contains(Overlay::RatioTest);
    if (request.atRest && goesOn && request.focused && testsRatios) {
        addRatioTest(figure, request);
    }
    return figure;
}

} // namespace zigzag::reduced_gradient
