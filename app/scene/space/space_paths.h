#pragma once

#include "app/scene/space/space_picture.h"
#include "app/scene/space/surface_mapping.h"

namespace zigzag {

/// The paths as `addPaths` draws them, with their depth cues: shadows on the back walls across these axes, a
/// plumb line, nearer points larger, and what the picture hides paler. `drape` lays them on a surface.
/// `names` are labels that are worth more than those of the older points.
void addSpacePaths(Scene& scene, const SpaceContext& context, const SpacePicture& picture,
                   const std::vector<int>& shadowAxes, const std::optional<SurfaceMapping>& drape,
                   const std::vector<Label>& names);

/// The arrow of steepest descent from a point, and its name.
void addDownhill(Scene& scene, const SpaceContext& context, const Point3& point, const Point3& downhill);
/// "f = 14", on the first of the curves that has room, if the focused run is at rest and levels are labelled.
void addCurrentValue(Scene& scene, const SpaceContext& context, std::vector<Curve> curves);

} // namespace zigzag
