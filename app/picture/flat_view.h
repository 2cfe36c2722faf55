#pragma once

#include "app/picture/picture_view.h"
#include "app/picture/view_kinds.h"
#include "app/scene/flat/flat_picture.h"

namespace zigzag {

class PictureMaker;

/// Makes the picture of a state's solution. It is given the picture on show, if that is of the same
/// solution, and returns it unless the cursor calls for another.
using FlatPictureSource =
    std::function<std::shared_ptr<FlatPicture>(const PictureState&, std::shared_ptr<FlatPicture>)>;

/// A view with two axes. Dragging pans it, the wheel zooms at the pointer, and a click picks a point.
std::unique_ptr<PictureView> flatView(FlatPictureSource source);
/// The same for pictures that may take long to make.
std::unique_ptr<PictureView> flatView(std::unique_ptr<PictureMaker> maker, Pace pace);

} // namespace zigzag
