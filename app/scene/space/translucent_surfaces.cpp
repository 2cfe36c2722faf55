#include "app/scene/space/translucent_surfaces.h"

#include <numbers>

namespace zigzag {
namespace {

using std::numbers::pi;

Eigen::ArrayXd cosinesTo(const Mesh& mesh, const Projection& projection, const Point3& onScreen) {
    const Point3 direction = projection.turn().transpose() * onScreen.normalized();
    Eigen::ArrayXd cosines(mesh.vertices.size());
    std::transform(mesh.vertices.begin(), mesh.vertices.end(), cosines.begin(),
                   [&](const Mesh::Vertex& vertex) { return vertex.normal.dot(direction); });
    return cosines;
}

} // namespace

std::vector<Curve> smoothed(std::vector<Curve> curves) {
    for (Curve& curve : curves) {
        for (int pass = 0; pass < 4; ++pass) {
            Point3 before = curve.front();
            for (std::size_t i = 1; i + 1 < curve.size(); ++i) {
                before = std::exchange(curve[i], (before + curve[i] + curve[i + 1]) / 3);
            }
        }
    }
    return curves;
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

void addLines(Scene& scene, Role role, std::vector<Curve> curves, const Stroke& stroke) {
    for (Curve& curve : curves) {
        scene.shapes.push_back({role, Line{std::move(curve), stroke}});
    }
}

void addEllipsoid(Scene& scene, const SpaceContext& context, const Ellipsoid& ellipsoid,
                  const TranslucentStyle& style, const std::optional<Point3>& cut) {
    const Point3 view = context.towardsViewer();
    const Ellipse outline = ellipsoid.outline(view, cut.value_or(Point3::UnitZ()));
    Curve ring = outline.arc(0, pi);
    const Curve rest = (cut ? ellipsoid.section(*cut, view) : outline).arc(pi, 2 * pi);
    ring.insert(ring.end(), rest.begin() + 1, rest.end());
    if (style.darkest > 0) {
        scene.shapes.push_back({Role::Surface, Ball{ring, outline.centre, outline.across, outline.up,
                                                    withOpacity(style.colour, style.lightest),
                                                    withOpacity(style.colour, style.darkest)}});
    }
    scene.shapes.push_back({style.role, Line{std::move(ring), style.outline}});
}

void addEquators(Scene& scene, const SpaceContext& context, const Ellipsoid& ellipsoid,
                 const TranslucentStyle& style) {
    const QColor& colour = style.outline.colour;
    for (int axis = 0; axis < 3; ++axis) {
        const Ellipse equator = ellipsoid.section(ellipsoid.axes.col(axis), context.towardsViewer());
        addLines(scene, Role::Level, {equator.arc(pi, 2 * pi)}, {withOpacity(colour, 0.2), 0});
        addLines(scene, Role::Level, {equator.arc(0, pi)}, {withOpacity(colour, 0.55), 1.1});
    }
}

Eigen::ArrayXd facing(const Mesh& mesh, const Projection& projection) {
    return cosinesTo(mesh, projection, Point3::UnitZ());
}

void addShading(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style,
                int side) {
    const Eigen::ArrayXd towards = side * facing(mesh, context.projection);
    const Eigen::ArrayXd lit = side * cosinesTo(mesh, context.projection, {-0.35, -0.4, 1});
    const auto addLayer = [&](const Eigen::ArrayXd& within, double opacity) {
        if (std::vector<Curve> rings = mesh.ringsAround(within); !rings.empty()) {
            scene.shapes.push_back(
                {Role::Surface, Area{std::move(rings), withOpacity(style.colour, opacity), Qt::WindingFill}});
        }
    };
    addLayer(towards, style.lightest);
    for (int shade = 0; shade < style.shades; ++shade) {
        const double threshold = 1 - std::pow((shade + 1.0) / (style.shades + 1), 1.4);
        addLayer(towards.min(threshold - lit), (style.darkest - style.lightest) / style.shades);
    }
}

std::vector<Curve> foldsOf(const Mesh& mesh, const Projection& projection) {
    // The margin keeps a plane that is seen edge on from being all folds.
    return smoothed(mesh.contour(facing(mesh, projection) - 1e-6));
}

void addOutline(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style) {
    addLines(scene, style.role, foldsOf(mesh, context.projection), style.outline);
    addLines(scene, style.role, mesh.rimCurves(), style.outline);
}

void addMesh(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style) {
    TranslucentStyle half = style;
    half.lightest /= 2;
    half.darkest /= 2;
    for (const int side : {-1, 1}) {
        addShading(scene, context, mesh, half, side);
    }
    addOutline(scene, context, mesh, style);
}

} // namespace zigzag
