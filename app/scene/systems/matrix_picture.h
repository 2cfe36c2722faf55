#pragma once

#include "app/scene/systems/system_picture.h"

namespace zigzag {

/// The non-zeros of A and of the focused run's preconditioner, and the memory that A takes.
std::unique_ptr<PictureMaker> matrixPictures();

} // namespace zigzag
