#pragma once

#include "app/scene/flat/flat_picture.h"

namespace zigzag {

/// The graph of f for a problem in one variable, with the iterates on it.
std::unique_ptr<FlatPicture> curvePicture(const std::shared_ptr<const Solution>& solution);

} // namespace zigzag
