#pragma once

#include <QString>

namespace zigzag {

// Qt lays a whole line out again at each keystroke, which takes seconds for a pasted line of a megabyte. So
// the editor holds such a line in pieces, each ending in "↩". The document never sees those marks.

QString foldLongLines(const QString& text);
QString unfoldLines(QString folded);
/// Where the character at `position` of the unfolded text stands in the folded one.
qsizetype foldedPosition(QStringView folded, qsizetype position);

} // namespace zigzag
