#pragma once

#include "app/scene/flat/flat_picture.h"

namespace zigzag {

/// Whether the reduced gradient runs, with two variables outside its basis.
bool hasNonBasicPicture(const PictureState& state);
/// The problem in the coordinates of those two. Returns `shown` until the basis changes.
std::shared_ptr<FlatPicture> nonBasicPicture(const PictureState& state, std::shared_ptr<FlatPicture> shown);

} // namespace zigzag
