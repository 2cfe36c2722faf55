#include "core/methods/nelder_mead/parts.h"

namespace zigzag::nelder_mead {
namespace {

using Position = Figure::Position;

void addFilledSimplex(Figure& figure, const std::vector<Position>& corners, const Figure::Pen& pen) {
    const std::size_t count = corners.size();
    if (count == 2) {
        figure.marks.emplace_back(Figure::Band{corners[0][0], corners[1][0], pen});
    } else if (count == 3) {
        figure.marks.emplace_back(Figure::Polygon{corners, pen});
    } else { // The faces of a tetrahedron.
        for (std::size_t left = 0; left < count; ++left) {
            std::vector<Position> face = corners;
            face.erase(face.begin() + static_cast<std::ptrdiff_t>(left));
            figure.marks.emplace_back(Figure::Polygon{std::move(face), pen});
        }
    }
}

void addEdges(Figure& figure, const std::vector<Position>& corners, const Figure::Pen& pen) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            figure.marks.emplace_back(Figure::Segments{{corners[i], corners[j]}, pen});
        }
    }
}

std::vector<Position> cornersAt(const Run& run, int k) {
    std::vector<Position> corners;
    for (const Vertex& vertex : verticesAt(run, k)) {
        corners.push_back(toDoubles(vertex.x));
    }
    return corners;
}

void addProbes(Figure& figure, const FigureRequest& request, int k) {
    const Probing& probing = probingOf(request.run, k);
    const Position worst = toDoubles(verticesAt(request.run, k).back().x);
    const Position centre = toDoubles(probing.centre);
    const bool isLegible = request.isLegible((centre - worst).norm());
    const bool isDecided = !request.atFirstLine();
    const auto mark = [&](const Position& at, Formula name, Figure::Point::Shape shape) {
        figure.marks.emplace_back(Figure::Point{at, shape, Figure::Ink::Plain, isLegible ? 5.5 : 3});
        if (isLegible) {
            figure.labels.push_back(
                {.text = std::move(name), .at = at, .seenFrom = centre, .ink = Figure::Ink::Plain});
        }
    };
    using enum Figure::Point::Shape;
    const bool hasSecond = isDecided && probing.second;
    const Position far =
        toDoubles((hasSecond && probing.second->t > 1 ? *probing.second : probing.reflected).vertex.x);
    if (request.size() > 1) {
        figure.marks.emplace_back(
            Figure::Segments{{worst, far}, {Figure::Ink::Plain, 1.6, Figure::Dash::Dotted}});
    }
    mark(worst, formula::symbol("w"), Dot);
    mark(toDoubles(probing.reflected.vertex.x), probing.reflected.name(),
         isDecided && probing.move != Move::Reflect ? Cross : Ring);
    if (hasSecond) {
        const bool isTaken = probing.move != Move::Reflect && probing.move != Move::Shrink;
        mark(toDoubles(probing.second->vertex.x), probing.second->name(), isTaken ? Ring : Cross);
    }
    if (isDecided) {
        const bool goesOut = probing.move == Move::Reflect || probing.move == Move::Expand;
        figure.labels.push_back({.text = Message{nameOf(probing.move)},
                                 .at = (centre + (goesOut ? far : worst)) / 2,
                                 .seenFrom = goesOut ? worst : far,
                                 .frame = Figure::Ink::Run,
                                 .rank = Figure::Label::Rank::Essential,
                                 .size = 18,
                                 .distance = 60});
    }
}

} // namespace

/// The simplex, and the one before it with the points that were tried from there.
Figure figure(const FigureRequest& request) {
    constexpr int remembered = 12;
    Figure figure;
    if (request.size() > 3) {
        return figure;
    }
    const int worked = request.focused ? request.workedStep().value_or(-1) : -1;
    for (int j = std::max(0, request.k - remembered);
         j < request.k - 1 && request.spacious && request.size() == 2; ++j) {
        addEdges(figure, cornersAt(request.run, j), {Figure::Ink::Faint, 1.2});
    }
    const int shown = request.k + (request.atRest ? 0 : 1);
    if (worked >= 0 && worked < shown && request.size() > 1) {
        addEdges(figure, cornersAt(request.run, worked), {.width = 1.8, .dash = Figure::Dash::Dashed});
    }
    addFilledSimplex(figure, cornersAt(request.run, shown), {.width = 2.4});
    if (worked >= 0) {
        addProbes(figure, request, worked);
    }
    return figure;
}

} // namespace zigzag::nelder_mead
