#include "core/formula/algebra.h"
#include "core/methods/constrained/wall_figures.h"
#include "core/methods/projected_gradient/parts.h"

namespace zigzag::projected_gradient {

/// The step out of the region, and the way back.
Figure figure(const FigureRequest& request) {
    using namespace formula;
    const auto k = request.workedStep();
    Figure figure;
    if (!k || !request.focused) {
        return figure;
    }
    const Figure::Position x = request.x(*k);
    const Figure::Position out = toDoubles(unprojected(request.run, *k));
    const Figure::Position back = x + request.d(*k);
    const Formula y = indexed("y", *k);
    addNamedArrow(figure, request, {x, out, {Figure::Ink::Plain, 2}},
                  equation({y, request.notation.iterate(*k) - symbol("s") * indexed("g", *k)}));
    if (request.isLegible(3 * (out - back).norm())) {
        figure.marks.emplace_back(
            Figure::Arrow{out, back, {Figure::Ink::BlockingWall, 2.4, Figure::Dash::Dashed}});
    }
    if (request.run.steps[*k].alpha != 1) {
        figure.marks.emplace_back(Figure::Segments{{x, back}, {.dash = Figure::Dash::Dotted}});
        figure.marks.emplace_back(Figure::Point{back, Figure::Point::Shape::Ring});
        if (request.isLegible((back - request.x(*k + 1)).norm()) && request.isLegible((out - back).norm())) {
            figure.labels.push_back({.text = applied(symbol("P"), y), .at = back, .seenFrom = x});
        }
    }
    return figure;
}

} // namespace zigzag::projected_gradient
