#pragma once

#include "app/picture/view_kinds.h"
#include "app/scene/base/picture_state.h"
#include "core/problem/view_settings.h"

namespace zigzag {

/// Nothing if the problem has no such view.
std::optional<ViewKind> viewKindOf(NamedView view, const Solution& solution);
/// Nothing for a problem's ordinary view.
std::optional<NamedView> namedViewOf(ViewKind kind, const Solution& solution);

/// Points the camera as `frame:` and `turn:` say. The view must already have its state.
void aimCamera(PictureView& view, const ViewSettings& viewSettings);

/// A picture outside the window, as the settings of its problem ask.
struct PreparedPicture {
    std::unique_ptr<PictureView> view;
    PictureState state; ///< Change its position and give it to the view for another step in the same frame.
    ViewKind kind = ViewKind::LevelSets;
};
/// `kind` overrides `view:`, and then the camera settings, which belong to that view, are passed over.
PreparedPicture preparePicture(PictureState state, std::optional<ViewKind> kind = std::nullopt,
                               Pace pace = Pace::Complete);

} // namespace zigzag
