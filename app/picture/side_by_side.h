#pragma once

#include "app/picture/view_kinds.h"

namespace zigzag {

/// One view of this kind for each run, up to four, with their cameras linked.
std::unique_ptr<PictureView> sideBySideView(ViewKind kind, Pace pace = Pace::Complete);

} // namespace zigzag
