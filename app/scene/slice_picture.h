#pragma once

#include "app/scene/flat_picture.h"

namespace zigzag {

/// The plane through the focused run's current point: of the two variables of `Moment::sliceVariables`, or
/// else of the last two directions. Returns `shown` if that is a slice along the same plane.
std::shared_ptr<FlatPicture> slicePicture(const Moment& moment, std::shared_ptr<FlatPicture> shown);

} // namespace zigzag
