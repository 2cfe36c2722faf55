#pragma once

class QTextStream;

namespace zigzag {

struct Solution;

/// For a terminal: the diagnosis and the notes, then each run's table and outcome. Long runs and long vectors
/// are elided.
void writeTextReport(QTextStream& out, const Solution& solution);
/// For a terminal: the working of each run. A long run has a table in place of its middle steps.
void writeWorkedReport(QTextStream& out, const Solution& solution);

} // namespace zigzag
