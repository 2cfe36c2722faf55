#pragma once

#include "app/scene/space/space_picture.h"

namespace zigzag {

/// The ordinary picture of a problem in three variables: level surfaces, the feasible region and the paths.
std::unique_ptr<SpacePicture> volumePicture(const std::shared_ptr<const Solution>& solution);

} // namespace zigzag
