#pragma once

#include "core/formula/formula.h"

namespace zigzag::formula {

/// Words with mathematics in them: %1 to %9 in the pattern stand for the parts.
Formula sentence(std::string_view pattern, const std::vector<Formula>& parts);

} // namespace zigzag::formula
