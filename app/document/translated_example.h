#pragma once

#include <QString>

namespace zigzag {

/// The text of a built-in example with its titles, captions and comments in the current language.
QString translatedExample(const QString& text);
/// The same if the text is exactly that of a built-in example. Anyone else's words are left alone.
QString translatedIfExample(const QString& text);

} // namespace zigzag
