#include "core/geometry/space/space_clipping.h"
#include "core/methods/common/model_figure.h"
#include "core/methods/gauss_newton/parts.h"

namespace zigzag::gauss_newton {
namespace {

using Position = Figure::Position;

constexpr Index mostTangents = 8;
constexpr Figure::Pen tangentPen{.width = 2, .dash = Figure::Dash::Dashed};

/// The tangent to the graph of F, down to the axis and up to the next point.
Figure onGraphOfEquation(double x, double height, const Position& next) {
    const Position foot = atHeight(next[0], 0);
    const Position touch = atHeight(x, height);
    return {{Figure::Segments{{touch + (touch - foot) / 3, foot + (foot - touch) / 6}, tangentPen},
             Figure::Segments{{foot, next}, {.width = 1.6, .dash = Figure::Dash::Dotted}},
             Figure::Point{foot, Figure::Point::Shape::Ring}}};
}

} // namespace

/// Where each F_i would be zero if it were linear.
Figure figure(const FigureRequest& request) {
    const auto k = request.workedStep();
    if (!k || !request.focused || request.size() > 3) {
        return {};
    }
    const Linearisation& here = linearisationOf(request.run, *k);
    const Position x = request.x(*k);
    const Position end = x + request.d(*k);
    Figure figure;
    if (request.size() == 1) {
        if (request.solution.problem.isNonlinearSystem()) {
            return onGraphOfEquation(x[0], here.values[0].toDouble(), end);
        }
        const Iterate& from = request.run.iterates[*k];
        const Matrix curvature =
            Matrix::Constant(1, 1, from.residual[0] / request.run.steps[*k].direction[0]);
        addModel(figure, request, {from, curvature}, 2.3 * (end - x).norm(), 0);
        return figure;
    }
    for (Index i = 0; i < here.values.size() && here.values.size() <= mostTangents; ++i) {
        const Position gradient = toDoubles(Vector(here.jacobian.row(i).transpose()));
        const Position normal = gradient.stableNormalized();
        const Position foot =
            end - normal * (here.values[i].toDouble() + gradient.dot(end - x)) / gradient.stableNorm();
        if (!foot.allFinite()) {
            continue;
        }
        if (request.size() == 2) {
            const Position along = Eigen::Vector2d(-normal[1], normal[0]);
            figure.marks.emplace_back(Figure::Ray{foot, along, tangentPen});
            figure.marks.emplace_back(Figure::Ray{foot, -along, tangentPen});
        } else {
            const Position u = perpendicularTo(normal) * 90 * request.unit;
            const Position v = cross(normal, u);
            figure.marks.emplace_back(
                Figure::Polygon{{foot + u, foot + v, foot - u, foot - v}, {.width = 1.4}});
        }
    }
    figure.marks.emplace_back(Figure::Point{end, Figure::Point::Shape::Ring});
    return figure;
}

} // namespace zigzag::gauss_newton
