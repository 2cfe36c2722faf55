#include "core/formula/algebra.h"
#include "core/methods/constrained/wall_figures.h"
#include "core/methods/working_set/face.h"
#include "core/methods/working_set/parts.h"
#include "core/working/kkt_lines.h"

#include <cmath>

namespace zigzag::working_set {
namespace {

/// The walls of the working set, and a callout on each that has just been dropped.
void addWorkingSet(Figure& figure, const FigureRequest& request, int k, const std::vector<Wall>& walls) {
    constexpr std::size_t mostCallouts = 2;
    const std::vector<Face>& tried = facesOf(request.run, k).tried;
    for (const Index i : tried.back().walls) {
        if (i != tried.back().dropped) {
            figure.walls.push_back({walls[i].id, {Figure::Ink::BlockingWall, 6}});
        }
    }
    for (const Face& face : tried) {
        if (!face.dropped || figure.labels.size() >= mostCallouts) {
            continue;
        }
        const Wall& wall = walls[*face.dropped];
        figure.walls.push_back({wall.id, {Figure::Ink::BlockingWall, 4, Figure::Dash::Dashed}});
        const Formula multiplier = formula::equation({multiplierSymbol(request.notation, *face.dropped),
                                                      formula::value(face.multiplierOf(*face.dropped))});
        figure.labels.push_back({.text = Message{PHRASE("Figures", "dropped: %1"), {multiplier}},
                                 .at = request.x(k),
                                 .seenFrom = request.x(k) - toDoubles(wall.normal),
                                 .ink = Figure::Ink::Plain,
                                 .frame = Figure::Ink::BlockingWall,
                                 .rank = Figure::Label::Rank::Essential,
                                 .distance = 40});
    }
}

/// −∇f, and its shadow on the walls of the working set, at one scale.
void addProjection(Figure& figure, const FigureRequest& request, int k, const Vector& projected,
                   Formula name) {
    const Figure::Position x = request.x(k);
    const Figure::Position downhill = toDoubles(request.run.iterates[k].downhill());
    const double scale = 130 * request.unit / downhill.norm();
    if (!std::isfinite(scale)) {
        return;
    }
    const Figure::Position tip = x + scale * downhill;
    const Figure::Position shadow = x + scale * toDoubles(projected);
    if (request.isLegible((tip - shadow).norm() * 4)) {
        figure.marks.emplace_back(
            Figure::Segments{{tip, shadow}, {Figure::Ink::Plain, 1.6, Figure::Dash::Dotted}});
        addNamedArrow(figure, request, {x, shadow, {Figure::Ink::Plain, 3.2}}, std::move(name));
    }
    addNamedArrow(figure, request, {x, tip, {Figure::Ink::Plain, 2}},
                  downhillSymbol(request.solution.problem, request.notation));
}

/// What a step heads for on its face.
enum class Aim { ProjectedGradient, Minimiser };

Figure figureOf(const FigureRequest& request, Aim aim) {
    using namespace formula;
    const auto k = request.workedStep();
    Figure figure;
    if (!k || !request.focused) {
        return figure;
    }
    const std::vector<Wall> walls = wallsOf(request.solution.problem);
    const Face& face = facesOf(request.run, *k).tried.back();
    addWorkingSet(figure, request, *k, walls);
    const Vector gradient = -request.run.iterates[*k].downhill();
    addProjection(figure, request, *k,
                  aim == Aim::Minimiser ? solveFace(walls, face.walls, gradient, 0).direction
                                        : face.direction,
                  aim == Aim::Minimiser
                      ? applied(symbol("P"), downhillSymbol(request.solution.problem, request.notation))
                      : request.notation.direction(*k));
    if (aim == Aim::Minimiser && request.run.steps[*k].blocking()) {
        const Figure::Position wanted = request.x(*k) + request.d(*k);
        figure.marks.emplace_back(Figure::Segments{{request.x(*k), wanted}, {.dash = Figure::Dash::Dotted}});
        figure.marks.emplace_back(Figure::Point{wanted, Figure::Point::Shape::Ring});
        figure.labels.push_back({.text = request.notation.iterate(*k) + request.notation.direction(*k),
                                 .at = wanted,
                                 .seenFrom = request.x(*k)});
    }
    return figure;
}

} // namespace

Figure projectionFigure(const FigureRequest& request) {
    return figureOf(request, Aim::ProjectedGradient);
}

Figure activeSetFigure(const FigureRequest& request) {
    return figureOf(request, Aim::Minimiser);
}

} // namespace zigzag::working_set
