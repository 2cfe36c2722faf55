#pragma once

#include "app/scene/paths/figure_scene.h"
#include "app/scene/paths/path_scene.h"
#include "core/geometry/plane/region_outline.h"

namespace zigzag {

/// How many times the size of the paths a bounded region may reach beyond them, and still be shown whole.
inline constexpr double widestRegion = 40;

/// "x₃ = 0"; "c₁ = 0" for a method that has no slacks; or the equation of an equality.
Formula wallName(const PictureState& state, const WallShape& wall);
/// Whether a run has found no feasible point, and no other has.
bool hasEmptyRegion(const Solution& solution);

/// Which walls stand out at the cursor.
class WallLights {
public:
    struct Light {
        Stroke stroke;
        bool isWhole = true; ///< Or only where the wall borders the region.
    };

    explicit WallLights(const SceneContext& context);

    /// A wall is lit if it cut short the step that some run has just taken, is one of those that leave no
    /// region, or is in a method's figure. One that is pointed at, or that the class has picked, is lit
    /// instead.
    std::optional<Light> on(const WallShape& wall) const;

private:
    const PictureState& state_;
    std::vector<FigureWall> ofFigures_;
};

/// The feasible region of a plane, and its walls.
void addRegion(Scene& scene, const PictureState& state, const Projection& projection,
               const std::vector<WallShape>& walls, const RegionOutline& region);
/// The walls that are lit, and the names of all.
Scene litWalls(const SceneContext& context, const std::vector<WallShape>& walls, const RegionOutline& region);

} // namespace zigzag
