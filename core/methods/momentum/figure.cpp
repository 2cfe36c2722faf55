#include "core/methods/common/model_figure.h"
#include "core/methods/momentum/parts.h"

namespace zigzag::momentum {

/// The step as two arrows, the momentum first. Nesterov's method takes its gradient where they meet.
Figure figure(const FigureRequest& request) {
    using namespace formula;
    using Position = Figure::Position;
    const auto k = request.workedStep();
    if (!k || !request.focused) {
        return {};
    }
    const Push& push = pushOf(request.run, *k);
    const Position carried = toDoubles(push.carried);
    const Position fall = toDoubles(push.downhill) * request.run.steps[*k].alpha.toDouble();
    const Position x = request.x(*k);
    // In one variable the arrows are level, each at the height of the point that it leaves.
    const auto tipFrom = [&](const Position& tail, const Position& by) {
        return request.size() == 1 ? atHeight(tail[0] + by[0], request.solution.problem.heightAt(tail[0]))
                                   : Position(tail + by);
    };
    Figure figure;
    const auto addArrow = [&](const Position& tail, const Position& by, Figure::Ink ink, Formula name,
                              const Position& other) {
        if (by.norm() < 6 * request.unit) {
            return;
        }
        figure.marks.emplace_back(Figure::Arrow{tail, tipFrom(tail, by), {ink, 2.6}});
        if (request.isLegible(by.norm())) {
            figure.labels.push_back(
                {.text = std::move(name), .at = tipFrom(tail, by / 2), .seenFrom = other, .ink = ink});
        }
    };
    const Position middle = x + (carried + fall) / 2;
    addArrow(x, carried, Figure::Ink::BlockingWall, indexed("m", *k), middle);
    if (!request.atFirstLine()) {
        addArrow(x + carried, fall, Figure::Ink::Plain, -request.notation.stepLength() * indexed("g", *k),
                 middle);
    }
    if (tuningOf(request.run).kind == Kind::Nesterov && *k > 0) {
        figure.marks.emplace_back(
            Figure::Point{x + carried, Figure::Point::Shape::Ring, Figure::Ink::Plain, 5.5});
        if (request.isLegible(carried.norm())) {
            figure.labels.push_back(
                {.text = indexed("y", *k), .at = x + carried, .seenFrom = middle, .ink = Figure::Ink::Plain});
        }
    }
    return figure;
}

} // namespace zigzag::momentum
