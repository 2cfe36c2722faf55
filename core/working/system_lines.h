#pragma once

#include "core/working/working_context.h"

// What is said before the first step about a large system, and about a preconditioner.
namespace zigzag {

/// Its size, and as much as is known of A's symmetry, eigenvalues and definiteness.
Working largeSystemLines(const WorkingContext& context);

/// M of SSOR or of incomplete Cholesky, in numbers if it is small.
Passage preconditionerLines(const WorkingContext& context);

} // namespace zigzag
