#include "core/methods/common/model_figure.h"

#include "core/math/elimination.h"
#include "core/math/spectrum.h"

#include <cmath>

namespace zigzag {
namespace {

using Position = Figure::Position;

constexpr Figure::Pen modelPen{.width = 2.2, .dash = Figure::Dash::Dashed};
constexpr Figure::Pen innerPen{.width = 1.3, .dash = Figure::Dash::Dashed};

Figure::Label nameOfModel() {
    return {.text = Message{PHRASE("Figures", "model")}, .rank = Figure::Label::Rank::Lesser, .size = 18};
}

void addParabola(Figure& figure, const FigureRequest& request, const LocalModel& model, double reach) {
    constexpr int pieces = 60;
    const double sign = request.solution.problem.minimisedSign();
    std::vector<Position> points;
    for (int i = -pieces; i <= pieces; ++i) {
        const double p = reach * i / pieces;
        points.push_back(atHeight(
            model.x[0] + p, model.typedValue + sign * p * (model.gradient[0] + p * model.hessian(0, 0) / 2)));
    }
    figure.addNamed(Figure::Segments{std::move(points), modelPen}, nameOfModel());
}

/// A level set that is no ellipse. In three variables, its section by the plane in which the gradient turns.
void addOpenLevel(Figure& figure, const LocalModel& model, double reach) {
    const Position u = model.gradient.stableNormalized();
    Position v = model.hessian.lazyProduct(u);
    if (u.size() == 2) {
        v = Eigen::Vector2d(-u[1], u[0]);
    }
    v = (v - v.dot(u) * u).stableNormalized();
    const auto height = [model](const Position& at) {
        const Position p = at - model.x;
        return p.dot(model.gradient + model.hessian.lazyProduct(p) / 2);
    };
    figure.addNamed(Figure::LevelCurve{height, 0, model.x, reach * u, reach * v, modelPen}, nameOfModel());
}

} // namespace

LocalModel::LocalModel(const Iterate& at, const Matrix& h)
    : x(toDoubles(at.x)), gradient(-toDoubles(at.residual)), hessian(toDoubles(symmetricPart(h))),
      typedValue(at.f.toDouble()) {}

Position atHeight(double x, double height) {
    return Eigen::Vector2d(x, height);
}

std::vector<Position> conjugateRadii(const Eigen::MatrixXd& h, const Position& first) {
    const Index n = h.rows();
    Index replaced = 0;
    first.cwiseAbs().maxCoeff(&replaced);
    std::vector<Position> radii;
    for (Index i = 0; i < n; ++i) {
        Position radius = i == 0 ? first.stableNormalized() : Position(Position::Unit(n, (replaced + i) % n));
        for (const Position& earlier : radii) {
            radius -= radius.dot(h.lazyProduct(earlier)) * earlier;
        }
        const double curvature = radius.dot(h.lazyProduct(radius));
        if (!(curvature > 0) || !std::isfinite(curvature)) {
            return {};
        }
        radii.emplace_back(radius / std::sqrt(curvature));
    }
    return radii;
}

Figure::Ellipse ellipseOf(const Position& centre, const std::vector<Position>& radii, double scale,
                          const Figure::Pen& pen) {
    Figure::Ellipse ellipse{centre, scale * radii[0], scale * radii[1], pen};
    if (radii.size() > 2) {
        ellipse.w = scale * radii[2];
    }
    return ellipse;
}

void addModel(Figure& figure, const FigureRequest& request, const LocalModel& model, double reach,
              int inner) {
    reach = std::max(reach, 170 * request.unit);
    if (request.size() == 1) {
        if (!request.solution.problem.isNonlinearSystem()) { // Its graph is that of F, not of f.
            addParabola(figure, request, model, reach);
        }
        return;
    }
    if (request.size() > 3 || model.gradient.isZero(0)) {
        return;
    }
    if (request.size() == 2 && inner > 0) {
        const Objective& f = request.solution.problem.objective;
        figure.marks.emplace_back(Figure::LevelCurve{[&f](const Position& at) { return f.value(at); },
                                                     model.typedValue,
                                                     model.x,
                                                     Eigen::Vector2d(reach, 0),
                                                     Eigen::Vector2d(0, reach),
                                                     {Figure::Ink::Plain, 1.6}});
    }
    const auto solved = solveLinear(inexactMatrix(model.hessian), inexactVector(model.gradient));
    const Position fromCentre = solved ? toDoubles(*solved) : model.gradient;
    const double depth = fromCentre.dot(model.gradient);
    const std::vector<Position> radii = conjugateRadii(model.hessian * (depth < 0 ? -1 : 1), fromCentre);
    if (!solved || radii.empty()) {
        return addOpenLevel(figure, model, reach);
    }
    const double scale = std::sqrt(std::abs(depth));
    for (int level = 1; level <= inner && request.size() == 2; ++level) {
        figure.marks.emplace_back(
            ellipseOf(model.x - fromCentre, radii, scale * level / (inner + 1), innerPen));
    }
    Figure::Ellipse outer = ellipseOf(model.x - fromCentre, radii, scale, modelPen);
    outer.isTinted = true;
    figure.addNamed(std::move(outer), nameOfModel());
}

} // namespace zigzag
