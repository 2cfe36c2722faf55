#include "core/methods/common/model_figure.h"
#include "core/methods/newton/parts.h"

namespace zigzag::newton {

/// The model's level sets, of which the outer one touches that of f, and the way to their centre.
Figure figure(const FigureRequest& request) {
    const auto k = request.workedStep();
    if (!k || !request.focused) {
        return {};
    }
    const System& system = systemOf(request.run, *k);
    const LocalModel model(request.run.iterates[*k], shifted(system.hessian, system.shift));
    const Figure::Position d = request.d(*k);
    Figure figure;
    addModel(figure, request, model, 2.3 * d.norm(), 2);

    Figure::Position centre = model.x + d;
    if (request.size() == 1) { // From the parabola's vertex to the graph.
        const double fall = model.gradient.dot(d) / 2;
        const bool rises = request.solution.problem.goal == Goal::Maximize;
        centre = atHeight(centre[0], request.solution.problem.isNonlinearSystem()
                                         ? 0
                                         : model.typedValue + (rises ? -fall : fall));
        figure.marks.emplace_back(
            Figure::Segments{{centre, model.x + d}, {.width = 1.6, .dash = Figure::Dash::Dotted}});
    } else {
        figure.marks.emplace_back(
            Figure::Segments{{model.x, centre}, {.width = 1.6, .dash = Figure::Dash::Dotted}});
    }
    figure.marks.emplace_back(Figure::Point{centre, Figure::Point::Shape::Ring});
    return figure;
}

} // namespace zigzag::newton
