#pragma once

#include "app/words/number_format.h"
#include "core/formula/formula.h"

namespace zigzag {

/// The formula on one line of plain text, such as "f = (3/2)x₁² − 2x₁": for screen readers and the clipboard.
QString plainText(const Formula& formula, const NumberFormat& format = {});

/// At most so many characters of the text, and then "…" if there were more.
QString shortened(const QString& text, qsizetype longest);

} // namespace zigzag
