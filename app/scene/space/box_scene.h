#pragma once

#include "app/scene/space/space_picture.h"

namespace zigzag {

/// Where along this axis the wall behind the picture stands.
double backWall(const SpaceContext& context, int axis);

/// The three walls at the back of the box with their grids, and the numbered axes on its outer edges.
void addBox(Scene& scene, const SpaceContext& context, const std::array<Formula, 3>& names);

} // namespace zigzag
