#include "core/formula/algebra.h"
#include "core/methods/common/model_figure.h"
#include "core/methods/constrained/wall_figures.h"
#include "core/methods/penalty/parts.h"
#include "core/methods/penalty/subproblem.h"

#include <cmath>
#include <numbers>

namespace zigzag::penalty {
namespace {

/// A step's function with all that it refers to, for marks that outlive the request.
struct StepFunction {
    StepFunction(const Problem& problem, const Weights& weights)
        : f(problem.minimised()), walls(wallsOf(problem)), subproblem(f, walls, weights) {}

    Objective f;
    std::vector<Wall> walls;
    Subproblem subproblem;
};

/// Two directions that span the plane in which the level sets are drawn: in space, that of a barrier's
/// equality, or else one that holds the step.
std::pair<Figure::Position, Figure::Position> planeOf(const FigureRequest& request, int k,
                                                      const std::optional<Eigen::MatrixXd>& free) {
    if (request.size() == 2) {
        return {Eigen::Vector2d::UnitX(), Eigen::Vector2d::UnitY()};
    }
    if (free && free->cols() == 2) {
        return {free->col(0), free->col(1)};
    }
    const Figure::Position u =
        request.d(k).isZero(0) ? Eigen::Vector3d::UnitX() : request.d(k).stableNormalized();
    const Figure::Position way = request.x(0) - request.x(k + 1);
    const Figure::Position across = way - u * u.dot(way);
    return {u, across.norm() > 1e-3 * way.norm() ? across.stableNormalized() : directionsAcross(u).front()};
}

/// Level sets about the minimiser, which reach set distances on the screen whatever the weight.
void addLevelSets(Figure& figure, const FigureRequest& request, int k,
                  const std::shared_ptr<const StepFunction>& step) {
    constexpr int spokes = 72;
    const Figure::Position centre = request.x(k + 1);
    const auto free = step->subproblem.freeDirections();
    const auto [u, v] = planeOf(request, k, free);
    const auto function = [step](const Figure::Position& x) { return step->subproblem.value(x); };
    const double scale = request.unit * (request.size() == 2 ? 1 : 0.55);
    for (const double reach : {30, 68, 115, 170}) {
        double level = std::numeric_limits<double>::infinity();
        int inside = 0;
        for (int spoke = 0; spoke < spokes; ++spoke) {
            const double angle = 2 * std::numbers::pi * spoke / spokes;
            Figure::Position way = u * std::cos(angle) + v * std::sin(angle);
            way = free ? Figure::Position(
                             free->lazyProduct(free->transpose().lazyProduct(way).eval()).stableNormalized())
                       : way;
            const double height = function(centre + reach * scale * way);
            level = std::fmin(level, height);
            inside += std::isfinite(height) ? 1 : 0;
        }
        if (inside < spokes / 6) { // It would lie on the walls of a barrier.
            break;
        }
        if (std::isfinite(level) && level > function(centre)) {
            figure.marks.emplace_back(Figure::LevelCurve{
                function, level, centre, 260 * scale * u, 260 * scale * v, {.width = 1.6}});
        }
    }
}

/// In one variable, the graph of the step's function beside that of f.
void addGraph(Figure& figure, const FigureRequest& request, int k, const StepFunction& step) {
    const double sign = request.solution.problem.minimisedSign();
    Figure::Segments graph{{}, {.width = 2, .dash = Figure::Dash::Dashed}};
    for (int offset = -500; offset <= 500; ++offset) {
        const Figure::Position x = request.x(k + 1).array() + offset * request.unit;
        if (const double height = step.subproblem.value(x); std::isfinite(height)) {
            graph.points.push_back(atHeight(x[0], sign * height));
        }
    }
    figure.marks.emplace_back(std::move(graph));
}

void addCentralPath(Figure& figure, const FigureRequest& request, int k, const CentralPath& path) {
    Figure::Segments known{{}, {Figure::Ink::Plain, 2, Figure::Dash::Dashed}};
    for (const auto& [weight, x] : path.points) {
        if (weight <= 1.01 * weightsOf(request.run, k).weight.toDouble()) {
            known.points.push_back(x);
        }
    }
    if (known.points.size() > 1 &&
        request.isLegible((known.points.front() - known.points.back()).norm() / 2)) {
        figure.addNamed(std::move(known), {.text = Message{PHRASE("Figures", "central path")},
                                           .ink = Figure::Ink::Plain,
                                           .rank = Figure::Label::Rank::Lesser,
                                           .size = 18});
    }
}

} // namespace

Figure figure(const FigureRequest& request) {
    const auto k = request.workedStep();
    Figure figure;
    if (!k || !request.focused || request.size() > 3) {
        return figure;
    }
    const Weights& weights = weightsOf(request.run, *k);
    const auto step = std::make_shared<const StepFunction>(request.solution.problem, weights);
    if (request.size() == 1) {
        addGraph(figure, request, *k, *step);
    } else {
        addLevelSets(figure, request, *k, step);
    }
    if (const auto* path = request.run.details.find<CentralPath>(); path != nullptr && request.size() > 1) {
        addCentralPath(figure, request, *k, *path);
    }
    if (!figure.marks.empty()) {
        figure.labels.push_back({.text = formula::indexed("ρ", *k),
                                 .value = weights.weight,
                                 .at = request.x(*k + 1),
                                 .seenFrom = request.x(*k),
                                 .side = Figure::Label::Side::Left,
                                 .frame = Figure::Ink::Run,
                                 .distance = 46});
    }
    return figure;
}

} // namespace zigzag::penalty
