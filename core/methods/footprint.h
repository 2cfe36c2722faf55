#pragma once

#include "core/methods/step.h"

#include <cstddef>

namespace zigzag {

/// About how many bytes a step and the iterate that it leads to add to a run.
std::size_t footprint(const Iterate& from, const Step& step, const Iterate& to);

} // namespace zigzag
