#include "app/scene/space/space_fields.h"

#include "app/scene/paths/field_scene.h"
#include "app/scene/space/surface_mapping.h"
#include "app/scene/space/translucent_surfaces.h"
#include "core/geometry/space/meshing.h"
#include "core/studies/drawn_equations.h"

namespace zigzag {

EquationSurfaces::EquationSurfaces(const SpaceContext& context) {
    const PictureState& state = context.state;
    for (const DrawnEquation& equation :
         drawnEquations(*state.solution, state.overlays.testFlag(Overlay::Equations))) {
        Surface& surface = surfaces_.emplace_back(Surface{equation.name});
        if (!equation.flat) {
            const int cells =
                static_cast<int>(std::clamp(std::cbrt(4e5 / static_cast<double>(equation.cost)), 2.0, 22.0));
            surface.mesh =
                zeroSurface([&](const Point3& point) { return equation.excess(point); }, context.box, cells)
                    .value_or(Mesh());
            surface.mesh.findRim();
        } else if (const double offset = equation.flat->offset / equation.flat->normal.stableNorm();
                   std::isfinite(offset)) {
            surface.outline =
                boundaryWithin(HalfSpace{equation.flat->normal.stableNormalized(), offset}, context.box);
        }
        if (!surface.outline.empty()) {
            surface.outline.push_back(surface.outline.front());
        }
    }
}

void EquationSurfaces::add(Scene& scene, const SpaceContext& context) const {
    const Theme& theme = context.state.theme;
    const std::array colours{theme.good, theme.warning, theme.accent};
    for (std::size_t i = 0; i < surfaces_.size(); ++i) {
        const auto& [name, outline, mesh] = surfaces_[i];
        const QColor colour = colours[i % colours.size()];
        const Stroke stroke{withOpacity(colour, 0.8), 1.5};
        if (outline.empty()) {
            addMesh(scene, context, mesh, {Role::Equation, colour, 0.04, 0.16, stroke, 4});
        } else {
            scene.shapes.push_back({Role::Equation, Area{{outline}, withOpacity(colour, 0.1)}});
            addLines(scene, Role::Equation, {outline}, stroke);
        }
        const std::vector<Curve> edges =
            outline.empty() ? mesh.contour(facing(mesh, context.projection)) : edgesOf(outline);
        scene.labels.push_back({Role::Equation, name, colour, 18,
                                AlongCurves{edges.empty() ? mesh.rimCurves() : edges, Point3::Zero()}});
    }
}

void addGradientField(Scene& scene, const SpaceContext& context) {
    constexpr int across = 5;
    const Problem& problem = context.state.solution->problem;
    std::vector<Arrow> arrows;
    for (int i = 0; i < across * across * across; ++i) {
        const Eigen::Vector3i cell(i % across, i / across % across, i / (across * across));
        const Point3 share = (cell.cast<double>().array() + 0.5) / across;
        const Eigen::VectorXd x = context.box.low + context.box.size().cwiseProduct(share);
        if (std::isfinite(problem.objective.value(x))) {
            arrows.push_back({x, problem.objective.gradient(x) * -problem.minimisedSign(),
                              fieldStroke(context.state.theme)});
        }
    }
    scaleField(arrows, 0.5 * context.box.size().maxCoeff() / across);
    for (const Arrow& arrow : arrows) {
        scene.shapes.push_back({Role::Field, arrow});
    }
}

} // namespace zigzag
