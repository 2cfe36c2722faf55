#pragma once

#include "core/problem/reading/scanning.h"
#include "core/problem/staging.h"

namespace zigzag::reading {

// The values of the settings that say how a problem is shown.
StagedView readView(Text value);
std::set<Aid> readAids(Text value);
StagedFrame readFrame(Text value);
StagedTurn readTurn(Text value);

} // namespace zigzag::reading
