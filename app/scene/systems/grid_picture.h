#pragma once

#include "app/scene/systems/system_picture.h"
#include "core/studies/systems/grid_study.h"

namespace zigzag {

GridField shownField(Overlays overlays);

/// The focused run's x, error or residual on Poisson's grid: a curve, or a heat map of a square or a slice.
std::unique_ptr<PictureMaker> gridPictures();

} // namespace zigzag
