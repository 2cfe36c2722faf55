#pragma once

#include <QString>

class QTextStream;

namespace zigzag {

struct Solution;

/// The iterates of all runs as one table, with a header and a row for each run and k. Numbers have full
/// precision and a decimal point.
void writeTableCsv(QTextStream& out, const Solution& solution);

/// A text as a CSV cell: quoted where need be, and never read as a formula by a spreadsheet.
QString csvText(QString text);

} // namespace zigzag
