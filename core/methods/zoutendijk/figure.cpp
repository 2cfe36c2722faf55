#include "core/methods/constrained/wall_figures.h"
#include "core/methods/zoutendijk/parts.h"
#include "core/region/walls.h"
#include "core/working/kkt_lines.h"

namespace zigzag::zoutendijk {
namespace {

using Corners = std::vector<Figure::Position>;

/// The part of a convex polygon with normal · d ≤ 0, give or take rounding.
Corners clipped(const Corners& polygon, const Figure::Position& normal) {
    Corners part;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Figure::Position& a = polygon[i];
        const Figure::Position& b = polygon[(i + 1) % polygon.size()];
        const double first = normal.dot(a) - 1e-9;
        const double second = normal.dot(b) - 1e-9;
        if (first <= 0) {
            part.push_back(a);
        }
        if ((first <= 0) != (second <= 0)) {
            part.emplace_back(a + (b - a) * (first / (first - second)));
        }
    }
    return part;
}

/// The square −1 ≤ d_j ≤ 1, or the six faces of that cube.
std::vector<Corners> facesOfBox(Index n) {
    std::vector<Corners> faces;
    for (Index face = 0; face < (n == 2 ? 1 : 6); ++face) {
        const auto axis = [&](Index offset) { return Figure::Position::Unit(n, (face + offset) % n); };
        const Figure::Position centre = axis(2) * (n == 2 ? 0 : face < 3 ? 1 : -1);
        faces.push_back({centre + axis(0) + axis(1), centre - axis(0) + axis(1), centre - axis(0) - axis(1),
                         centre + axis(0) - axis(1)});
    }
    return faces;
}

} // namespace

/// The box about x, the feasible directions in it, and the corner of them that goes furthest downhill.
Figure figure(const FigureRequest& request) {
    const auto k = request.workedStep();
    Figure figure;
    if (!k || !request.focused) {
        return figure;
    }
    const Figure::Position x = request.x(*k);
    const double scale = (request.size() == 3 ? 32 : 72) * request.unit;
    const auto placed = [&](Corners corners) {
        for (Figure::Position& corner : corners) {
            corner = x + scale * corner;
        }
        return corners;
    };
    const std::vector<Wall> walls = wallsOf(request.solution.problem);
    for (Corners face :
         request.size() == 2 || request.size() == 3 ? facesOfBox(request.size()) : std::vector<Corners>()) {
        Corners outline = placed(face);
        outline.push_back(outline.front());
        figure.marks.emplace_back(Figure::Segments{outline, {Figure::Ink::Muted, 1.4, Figure::Dash::Dashed}});
        for (const Index i : request.run.steps[*k].details.find<Cone>()->walls) {
            const Figure::Position normal = toDoubles(walls[i].normal).stableNormalized();
            face = walls[i].isEquality ? clipped(clipped(face, normal), -normal) : clipped(face, normal);
        }
        if (!face.empty()) {
            figure.marks.emplace_back(
                Figure::Polygon{placed(face), {.width = request.size() == 2 ? 2.0 : 1.2}});
        }
    }
    const Figure::Position downhill = toDoubles(request.run.iterates[*k].downhill()).stableNormalized();
    addNamedArrow(figure, request, {x, x + scale * request.d(*k), {Figure::Ink::Plain, 3.2}},
                  request.notation.direction(*k));
    addNamedArrow(figure, request, {x, x + (scale + 54 * request.unit) * downhill, {Figure::Ink::Plain, 2}},
                  downhillSymbol(request.solution.problem, request.notation));
    return figure;
}

} // namespace zigzag::zoutendijk
