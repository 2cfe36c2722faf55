#pragma once

#include <QString>

namespace zigzag {

// Any text as ASCII that LaTeX prints with its standard fonts, and never obeys. A character that those fonts
// lack is printed as its code point.

QString latexText(const QString& text);
/// For use in math mode.
QString latexMath(const QString& text);

} // namespace zigzag
