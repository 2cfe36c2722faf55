#pragma once

#include "core/language/formulas/scope.h"
#include "core/problem/view_settings.h"

namespace zigzag::reading {

// The values of the settings that say how a problem is shown.
NamedView readView(Text value);
std::set<Overlay> readOverlays(Text value);
ViewFrame readFrame(Text value, const Scope& scope);
ViewAngles readTurn(Text value, const Scope& scope);

} // namespace zigzag::reading
