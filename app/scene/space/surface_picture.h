#pragma once

#include "app/scene/space/space_picture.h"

namespace zigzag {

/// The surface z = f(x, y) of a problem in two variables, above its level curves.
std::unique_ptr<SpacePicture> surfacePicture(const std::shared_ptr<const Solution>& solution);

} // namespace zigzag
