#pragma once

#include <QString>

namespace zigzag {

struct Problem;

/// What stands above a picture that is seen without its text: the title or, failing that, the problem in a
/// line.
QString headline(const Problem& problem);

} // namespace zigzag
