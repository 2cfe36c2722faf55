#pragma once

#include "core/run/step.h"

#include <cstddef>

namespace zigzag {

/// About how many bytes a step and the iterate that it leads to add to a run.
std::size_t recordSize(const Iterate& from, const Step& step, const Iterate& to);

} // namespace zigzag
