#pragma once

#include "app/words/number_format.h"
#include "core/problem/problem.h"

#include <QString>

#include <optional>

namespace zigzag {

/// "-2", "0.25", "1e-6", "3/4" or "sqrt(2)", as the text would have it. Nothing if the text is anything else.
std::optional<Number> readTypedNumber(const QString& text);
/// Such numbers with commas, semicolons or spaces between them, in brackets or not. Where a comma could be a
/// decimal one, the reading with `size` numbers is taken.
std::optional<Vector> readTypedPoint(QString text, Index size);
/// Numbers and points, as the problem's text has them, with the marks of the current language: "(0,5; 2)".
QString fieldText(const std::string& written);
/// In decimals if A or a constant has entries such as 8.8, which would be hard to recognise as 44/5, and none
/// such as 1/3.
NumberFormat formatAsTyped(const Problem& problem, const NumberFormat& format);

} // namespace zigzag
