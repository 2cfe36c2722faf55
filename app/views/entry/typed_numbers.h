#pragma once

#include "core/math/vector.h"

#include <QString>

#include <optional>

namespace zigzag {

/// "-2", "0.25", "1e-6", "3/4" or "sqrt(2)", as the text would have it. Nothing if the text is anything else.
std::optional<Number> readTypedNumber(const QString& text);
/// Such numbers with commas, semicolons or spaces between them, in brackets or not.
std::optional<Vector> readTypedPoint(QString text);

} // namespace zigzag
