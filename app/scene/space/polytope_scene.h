#pragma once

#include "app/scene/space/space_picture.h"
#include "core/geometry/space/polytope.h"

namespace zigzag {

/// The faces from back to front, with their edges, which are faint where they are hidden.
void addPolytope(Scene& scene, const SpaceContext& context, const std::vector<WallShape>& walls,
                 const std::vector<Face>& faces);
/// The faces that have just blocked a step, and the names of all.
Scene litFaces(const SpaceContext& context, const std::vector<WallShape>& walls,
               const std::vector<Face>& faces);

/// The walls that together leave no region, each as far as it reaches in the box.
std::vector<Face> looseFaces(const SpaceContext& context, const std::vector<WallShape>& walls);

} // namespace zigzag
