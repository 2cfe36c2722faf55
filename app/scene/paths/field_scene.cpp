#include "app/scene/paths/field_scene.h"

#include "app/scene/base/projection.h"
#include "core/geometry/plane/clipping.h"
#include "core/geometry/plane/contour_map.h"
#include "core/studies/drawn_equations.h"

namespace zigzag {
namespace {

std::vector<Curve> curvesOf(const DrawnEquation& equation, const Plane& plane, const Viewport& viewport) {
    if (!equation.flat) {
        const ContourMap map([&](const Point2& point) { return equation.excess(plane.pointAt(point)); },
                             viewport, equation.cost);
        return lifted(map.levelSet(0).curves);
    }
    const Point2 normal = plane.axes.transpose().lazyProduct(equation.flat->normal);
    const double offset =
        (equation.flat->offset - equation.flat->normal.dot(plane.origin)) / normal.stableNorm();
    const auto line = std::isfinite(offset)
                          ? boundaryWithin(HalfPlane{normal.stableNormalized(), offset}, viewport.box)
                          : std::nullopt;
    return line ? std::vector<Curve>{{lifted(line->from), lifted(line->to)}} : std::vector<Curve>();
}

} // namespace

Scene equationScene(const PictureState& state, const Plane& plane, const Viewport& viewport) {
    Scene scene;
    for (DrawnEquation& equation :
         drawnEquations(*state.solution, state.overlays.testFlag(Overlay::Equations))) {
        std::vector<Curve> curves = curvesOf(equation, plane, viewport);
        for (const Curve& curve : curves) {
            scene.shapes.push_back({Role::Equation, Line{curve, {state.theme.good, 2.4}}});
        }
        scene.labels.push_back({Role::Equation, std::move(equation.name), state.theme.good, 19,
                                AlongCurves{std::move(curves), Point3::Zero()}, true});
    }
    return scene;
}

std::vector<Arrow> gradientField(const PictureState& state, const Plane& plane, const Box2& box,
                                 double spacing) {
    constexpr double mostAcross = 60;
    const Problem& problem = state.solution->problem;
    const double sign = -problem.minimisedSign();
    const Eigen::Array2d counts = (box.size() / spacing).array().floor().min(mostAcross).max(1);
    const Point2 first = box.centre() - spacing * (counts.matrix() - Point2::Ones()) / 2;
    std::vector<Arrow> arrows;
    for (int column = 0; column < counts.x(); ++column) {
        for (int row = 0; row < counts.y(); ++row) {
            const Point2 point = first + spacing * Point2(column, row);
            const Eigen::VectorXd x = plane.pointAt(point);
            const Point2 downhill = sign * plane.axes.transpose().lazyProduct(problem.objective.gradient(x));
            if (std::isfinite(problem.objective.value(x))) {
                arrows.push_back({lifted(point), lifted(downhill), fieldStroke(state.theme)});
            }
        }
    }
    scaleField(arrows, 0.62 * spacing);
    return arrows;
}

void scaleField(std::vector<Arrow>& arrows, double longest) {
    std::erase_if(arrows, [](const Arrow& arrow) { return !std::isnormal(arrow.to.stableNorm()); });
    // By rank, since slopes may differ by many powers of ten within one picture.
    std::vector<double> slopes(arrows.size());
    std::transform(arrows.begin(), arrows.end(), slopes.begin(),
                   [](const Arrow& arrow) { return arrow.to.stableNorm(); });
    std::sort(slopes.begin(), slopes.end());
    for (Arrow& arrow : arrows) {
        const auto rank =
            std::upper_bound(slopes.begin(), slopes.end(), arrow.to.stableNorm() * 1.001) - slopes.begin();
        const double share = static_cast<double>(rank) / static_cast<double>(slopes.size());
        arrow.to = arrow.from + arrow.to.stableNormalized() * (longest * (0.55 + 0.45 * share));
    }
}

Stroke fieldStroke(const Theme& theme) {
    return {blend(theme.levelLine, theme.mutedInk, 0.35), 1.1};
}

} // namespace zigzag
