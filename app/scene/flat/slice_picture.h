#pragma once

#include "app/scene/flat/flat_picture.h"

namespace zigzag {

/// The plane through the focused run's current point: of the two variables of `PictureState::sliceVariables`,
/// or else of the last two directions. Returns `shown` if that is a slice along the same plane.
std::shared_ptr<FlatPicture> slicePicture(const PictureState& state, std::shared_ptr<FlatPicture> shown);

} // namespace zigzag
