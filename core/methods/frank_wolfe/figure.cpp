#include "core/formula/algebra.h"
#include "core/methods/common/model_figure.h"
#include "core/methods/constrained/wall_figures.h"
#include "core/methods/frank_wolfe/parts.h"

#include <algorithm>

namespace zigzag::frank_wolfe {
namespace {

/// A piece of the line or the plane on which the linear model has one value.
Figure::Mark levelOfModel(const Figure::Position& centre, const std::vector<Figure::Position>& across,
                          double reach, const Figure::Pen& pen) {
    const Figure::Position u = reach * across[0];
    if (across.size() == 1) {
        return Figure::Segments{{centre - u, centre + u}, pen};
    }
    const Figure::Position v = reach * across[1];
    return Figure::Polygon{{centre + u + v, centre - u + v, centre - u - v, centre + u - v}, pen};
}

} // namespace

/// The level line of the linear model slides from x to the last point of the region that it touches.
Figure figure(const FigureRequest& request) {
    const auto k = request.workedStep();
    Figure figure;
    if (!k || !request.focused || request.size() > 3) {
        return figure;
    }
    const Iterate& from = request.run.iterates[*k];
    const Number& gap = from.measuredResidual()[0];
    const Figure::Position x = request.x(*k);
    const Figure::Position v = x + request.d(*k);
    const Figure::Pen broken{Figure::Ink::Plain, 1.6, Figure::Dash::Dashed};
    const auto addGap = [&](const Figure::Position& top, const Figure::Position& bottom) {
        figure.marks.emplace_back(Figure::Arrow{top, bottom, {Figure::Ink::Plain}});
        figure.labels.push_back({.text = Message{PHRASE("Figures", "gap")},
                                 .value = gap,
                                 .at = (top + bottom) / 2,
                                 .seenFrom = top,
                                 .side = Figure::Label::Side::Left,
                                 .ink = Figure::Ink::Plain,
                                 .rank = Figure::Label::Rank::Essential});
    };
    if (request.size() == 1) { // The tangent, and how far it falls.
        const double height = from.f.toDouble();
        const Figure::Position end =
            atHeight(v[0], height - request.solution.problem.minimisedSign() * gap.toDouble());
        figure.marks.emplace_back(Figure::Segments{{atHeight(x[0], height), end}, broken});
        addGap(atHeight(v[0], height), end);
        return figure;
    }
    const Figure::Position downhill = toDoubles(from.downhill()).stableNormalized();
    const std::vector<Figure::Position> across = directionsAcross(downhill);
    const Figure::Position slide = downhill * downhill.dot(v - x);
    const Figure::Position middle = x + (v - x - slide) / 2;
    const double reach = (v - x - slide).norm() / 2 + (across.size() == 1 ? 110 : 30) * request.unit;
    const double share = request.atRest ? 1 : std::min(2 * request.progress, 1.0);
    if (across.size() == 1) {
        figure.marks.push_back(levelOfModel(middle, across, reach, broken));
    }
    figure.marks.push_back(levelOfModel(middle + share * slide, across, reach,
                                        {Figure::Ink::Plain, across.size() == 1 ? 2.6 : 1.4}));
    figure.marks.emplace_back(Figure::Segments{{x, v}, {.dash = Figure::Dash::Dotted}});
    if (request.isLegible(2 * share * slide.norm())) {
        addGap(middle, middle + share * slide);
    }
    figure.marks.emplace_back(Figure::Point{v, Figure::Point::Shape::Ring, Figure::Ink::Run, 7});
    figure.labels.push_back(
        {.text = formula::indexed("v", *k), .at = v, .seenFrom = v - downhill, .size = 22, .distance = 12});
    return figure;
}

} // namespace zigzag::frank_wolfe
