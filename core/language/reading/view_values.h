#pragma once

#include "core/language/scanning/scanning.h"
#include "core/problem/view_settings.h"

namespace zigzag::reading {

// The values of the settings that say how a problem is shown.
NamedView readView(Text value);
std::set<Overlay> readOverlays(Text value);
ViewFrame readFrame(Text value);
ViewAngles readTurn(Text value);

} // namespace zigzag::reading
