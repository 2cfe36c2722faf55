#pragma once

class QTextStream;

namespace zigzag {

struct Solution;

/// Writes as it goes, one iterate a line, so that a long run needs no second copy in memory.
void writeJsonReport(QTextStream& out, const Solution& solution);

} // namespace zigzag
