#pragma once

#include "app/scene/space/translucent_surfaces.h"
#include "core/geometry/space/level_surfaces.h"

namespace zigzag {

/// The level surfaces of a problem in three variables within one box: a calm nest of them, and the one
/// through the current point.
class LevelNest {
public:
    /// `minimised` must outlive it.
    LevelNest(const Objective& minimised, const SpaceContext& context);

    void addNest(Scene& scene, const SpaceContext& context);
    void addCurrent(Scene& scene, const SpaceContext& context);
    /// Whether the point is behind the current surface, and not merely inside it.
    bool hides(const SpaceContext& context, const Point3& point) const;

private:
    /// An ellipsoid that about fits in the box is drawn whole, and exactly. Anything else is a clipped mesh.
    struct Shell {
        double height = 0;
        std::optional<Ellipsoid> whole;
        Mesh mesh;
        /// The mesh without the part on one side of the cut, and that side.
        std::optional<std::pair<Point3, Mesh>> opened;
    };

    Shell shellAt(double height, const Point3& near) const;
    std::vector<double> nestHeights(const SpaceContext& context) const;
    /// The normal of the cut on the viewer's side, if the nest is open.
    std::optional<Point3> cutSide(const SpaceContext& context) const;
    void addShell(Scene& scene, const SpaceContext& context, Shell& shell,
                  const TranslucentStyle& style) const;
    void addRibs(Scene& scene, const Mesh& mesh, const TranslucentStyle& style) const;
    void addCutFace(Scene& scene, const SpaceContext& context, const Point3& normal) const;

    Box3 box_;
    LevelSurfaces surfaces_;
    HalfSpace cut_;
    std::vector<Shell> nest_; ///< The outermost first.
    std::optional<Shell> current_;
};

} // namespace zigzag
