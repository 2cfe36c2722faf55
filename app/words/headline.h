#pragma once

#include <QString>

namespace zigzag {

struct Problem;

/// What stands above a picture that is seen without its text: the title or, failing that, f.
QString headline(const Problem& problem);
/// The problem and its start in one line, for a class that is to work a step by hand.
QString statementLine(const Problem& problem);

} // namespace zigzag
