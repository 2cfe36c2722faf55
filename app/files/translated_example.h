#pragma once

#include <QString>

namespace zigzag {

/// The text of a built-in example with its titles, captions and comments in the current language.
QString translatedExample(const QString& text);

} // namespace zigzag
