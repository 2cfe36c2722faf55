#pragma once

#include "app/scene/space/space_picture.h"
#include "core/geometry/space/ellipsoid.h"
#include "core/geometry/space/mesh.h"

namespace zigzag {

/// The look of a translucent surface. Layers of one colour may be painted in any order, so that nothing needs
/// sorting, and each layer is one shape, so that there are no seams.
struct TranslucentStyle {
    Role role = Role::Surface;
    QColor colour;
    double lightest = 0.04; ///< Its opacity where it faces the light.
    double darkest = 0.3;
    Stroke outline;
    int shades = 6; ///< Of a mesh.
};

QColor withOpacity(QColor colour, double opacity);

/// `cut` takes away the half on this side of the centre, which must face the viewer.
void addEllipsoid(Scene& scene, const SpaceContext& context, const Ellipsoid& ellipsoid,
                  const TranslucentStyle& style, const std::optional<Point3>& cut = {});
/// The ellipses in its three planes of symmetry, fainter at the back.
void addEquators(Scene& scene, const SpaceContext& context, const Ellipsoid& ellipsoid,
                 const TranslucentStyle& style);

/// For each vertex, the cosine between its normal and the way to the viewer.
Eigen::ArrayXd facing(const Mesh& mesh, const Projection& projection);
/// Shades the parts whose front (`side` 1) or back (−1) is towards the viewer.
void addShading(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style,
                int side);
/// Evens out the wobble that a curve gets from the triangles that it crosses.
std::vector<Curve> smoothed(std::vector<Curve> curves);
/// Where the surface turns away from the viewer.
std::vector<Curve> foldsOf(const Mesh& mesh, const Projection& projection);
/// The rim and the folds.
void addOutline(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style);
void addMesh(Scene& scene, const SpaceContext& context, const Mesh& mesh, const TranslucentStyle& style);

void addLines(Scene& scene, Role role, std::vector<Curve> curves, const Stroke& stroke);

} // namespace zigzag
