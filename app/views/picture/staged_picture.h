#pragma once

#include "app/scene/moment.h"
#include "app/views/picture/view_kinds.h"
#include "core/problem/staging.h"

namespace zigzag {

/// Nothing if a problem in this many variables has no such view.
std::optional<ViewKind> viewKindOf(StagedView view, Index variableCount);
/// Nothing for a problem's ordinary view.
std::optional<StagedView> stagedViewOf(ViewKind kind, Index variableCount);
Overlays overlaysOf(const std::set<Aid>& aids);
std::set<Aid> aidsOf(Overlays overlays);
/// Points the camera as `frame:` and `turn:` say. The view must already have its moment.
void aimCamera(PictureView& view, const Staging& staging);

/// A picture outside the window, as the settings of its problem ask.
struct StagedPicture {
    std::unique_ptr<PictureView> view;
    Moment moment; ///< Change its position and give it to the view for another step in the same frame.
};
/// `kind` overrides `view:`, and then the camera settings, which belong to that view, are passed over.
StagedPicture stagePicture(Moment moment, std::optional<ViewKind> kind = std::nullopt);

} // namespace zigzag
