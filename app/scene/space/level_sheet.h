#pragma once

#include "app/scene/space/space_picture.h"
#include "core/geometry/plane/level_map.h"
#include "core/geometry/plane/region_outline.h"

namespace zigzag {

/// A plane within a box, with the level curves of f and the feasible region on it, as a flat picture has
/// them. Its scenes are in the plane's own coordinates, for a SurfaceMapping to take into space.
class LevelSheet {
public:
    /// `f` and `walls` must outlive it. `sign` is −1 where f is the negative of the one that was typed.
    LevelSheet(const Objective& f, int sign, const std::vector<WallShape>& walls, Plane plane,
               const Box2& box);
    /// For the part of a plane of three variables that lies in a box.
    static Box2 boxOn(const Plane& plane, const Box3& box);

    const Plane& plane() const { return plane_; }
    const RegionOutline& region() const { return region_; }

    Scene levels(const PictureState& state, const Stroke& stroke) const;
    /// The level curve through a point of the problem.
    std::vector<Curve> levelThrough(const Eigen::VectorXd& x) const;
    Scene regionScene(const PictureState& state) const;
    /// The walls' names, and the walls that are lit.
    Scene wallScene(const SceneContext& context) const;

private:
    struct LevelCurves {
        Level level;
        std::vector<Curve> curves;
    };

    const std::vector<WallShape>& walls_;
    int sign_;
    Plane plane_;
    Box2 box_;
    std::unique_ptr<LevelMap> map_;
    std::vector<LevelCurves> levels_;
    RegionOutline region_;
};

} // namespace zigzag
