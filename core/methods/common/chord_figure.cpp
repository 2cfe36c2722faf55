#include "core/methods/common/chord_figure.h"

#include "core/geometry/plane/conjugate_chords.h"

#include <algorithm>

namespace zigzag {

Figure chordFigure(const FigureRequest& request) {
    constexpr int chordCount = 7;
    const int steps = request.run.stepCount();
    const int k = std::min(request.hidesNextStep && request.k < steps ? request.k - 1 : request.k, steps - 1);
    const auto& f = request.solution.problem.objective.quadratic();
    if (!request.focused || !request.overlays.contains(Overlay::Conjugacy) || k < 1 || !f ||
        !request.solution.diagnosis->symmetric) {
        return {};
    }
    using enum Figure::Ink;
    Figure figure;
    std::vector<Figure::Position> middles{request.x(k)};
    for (const Chord& chord : conjugateChords(*f, request.x(k), request.d(k - 1), request.d(k), chordCount)) {
        middles.emplace_back((chord.from + chord.to) / 2);
        figure.marks.emplace_back(Figure::Segments{{chord.from, chord.to}, {Plain, 1.2}});
        figure.marks.emplace_back(Figure::Point{middles.back(), Figure::Point::Shape::Dot, Plain, 3});
    }
    figure.marks.emplace_back(Figure::Segments{std::move(middles), {Plain, 1.2, Figure::Dash::Dashed}});
    return figure;
}

} // namespace zigzag
