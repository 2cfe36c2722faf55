#pragma once

#include "app/scene/systems/system_picture.h"

namespace zigzag {

/// The eigenvalues on a line, the focused run's polynomial through (0, 1), and the error along each
/// eigenvector; of a system that is too large for that, the Ritz values.
std::unique_ptr<PictureMaker> spectrumPictures();

} // namespace zigzag
