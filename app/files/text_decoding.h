#pragma once

#include "app/files/problem_file.h"

namespace zigzag {

/// Decodes UTF-8, UTF-16, UTF-32, Windows-1252 or Windows-1250, and makes every line ending "\n".
Loading decodeText(const QByteArray& bytes);

/// The text as it is saved in place of `original`: byte for byte if it is the same, and otherwise with the
/// same encoding, mark and commonest line ending. What a code page cannot hold makes it UTF-8.
LoadedText encodeLike(const LoadedText& original, const QString& text);

} // namespace zigzag
