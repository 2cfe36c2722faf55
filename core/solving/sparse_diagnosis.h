#pragma once

#include "core/run/solution.h"

namespace zigzag {

/// What can be established about a large system before its runs. The ends of the spectrum are left out where
/// one of the runs will give them for nothing.
SparseDiagnosis diagnoseSparse(const Problem& problem, const Proceed& proceed);

/// Adds the ends that were left out, once the runs are done.
void completeSparseDiagnosis(Solution& solution, const Proceed& proceed);

} // namespace zigzag
