#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// ∇f and ∇²f of the minimised f as formulas in the variables. What is too long to be of use is left out.
Working derivativeFormulas(const WorkingContext& context);

} // namespace zigzag
