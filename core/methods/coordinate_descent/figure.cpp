#include "core/methods/common/chord_figure.h"
#include "core/methods/coordinate_descent/parts.h"

namespace zigzag::coordinate_descent {

/// The line along which the next step searches.
Figure figure(const FigureRequest& request) {
    Figure figure = chordFigure(request);
    const bool setsOut = request.phase == Phase::Direction || request.phase == Phase::StepLength;
    const bool revealed = request.byLine ? setsOut : !request.hidesNextStep;
    if (!request.focused || !request.atRest || !revealed || request.k == request.run.stepCount()) {
        return figure;
    }
    const Step& step = request.run.steps[request.k];
    const Index i = step.details.find<Axis>()->variable;
    const Figure::Position x = request.x(request.k);
    const Figure::Position axis = Figure::Position::Unit(x.size(), i);
    const Figure::Pen dashed{.width = 1.6, .dash = Figure::Dash::Dashed};
    figure.marks.emplace_back(Figure::Ray{x, axis, dashed});
    figure.marks.emplace_back(Figure::Ray{x, -axis, dashed});
    if (step.staysOnPurpose) {
        const Formula name = formula::variable(request.solution.problem.variables[i]);
        figure.labels.push_back({.text = Message{PHRASE("Figures", "no slope along %1"), {name}},
                                 .at = x,
                                 .frame = Figure::Ink::Run,
                                 .distance = 30});
    }
    return figure;
}

} // namespace zigzag::coordinate_descent
