#include "core/methods/splitting/parts.h"

namespace zigzag::splitting {

/// Where each equation, solved for its variable, leads: a move along one axis, up to that equation's line or
/// plane.
Figure figure(const FigureRequest& request) {
    using Position = Figure::Position;
    const auto k = request.workedStep();
    if (!k || !request.focused || request.size() == 1 || request.size() > 3) {
        return {};
    }
    const Sweep& sweep = iterationOf(request.run).sweep;
    const Position d = request.d(*k);
    const Position end = request.x(*k) + d;
    Figure figure;
    Position from = request.x(*k);
    for (Index i = 0; i < (request.atFirstLine() ? 1 : d.size()); ++i) {
        const Position move = d[i] * Position::Unit(d.size(), i);
        const Position onEquation = from + move / sweep.omega.toDouble();
        if (move.norm() > 12 * request.unit) {
            if (sweep.kind == Kind::Jacobi ||
                *k == request.k) { // A staircase that has been climbed is the path itself.
                figure.marks.emplace_back(Figure::Arrow{from, from + move, {Figure::Ink::Plain, 1.8}});
            }
            figure.marks.emplace_back(
                Figure::Point{onEquation, Figure::Point::Shape::Ring, Figure::Ink::Plain});
        }
        if (sweep.kind != Kind::Jacobi) {
            from += move;
        } else if (!request.atFirstLine()) {
            figure.marks.emplace_back(
                Figure::Segments{{onEquation, end}, {Figure::Ink::Muted, 1.6, Figure::Dash::Dotted}});
        }
    }
    return figure;
}

} // namespace zigzag::splitting
