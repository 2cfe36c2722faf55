#pragma once

#include "app/picture/picture_view.h"
#include "app/scene/space/space_picture.h"

namespace zigzag {

using SpacePictureSource = std::unique_ptr<SpacePicture> (*)(const std::shared_ptr<const Solution>&);

/// A view with three axes. Dragging turns it, the wheel closes its box in on the path, dragging with another
/// button moves the box, and a click picks a point where the picture has one.
std::unique_ptr<PictureView> spaceView(SpacePictureSource source);

} // namespace zigzag
