#pragma once

#include "app/document/problem_file.h"

namespace zigzag {

/// Decodes UTF-8, UTF-16, UTF-32, Windows-1252 or Windows-1250, and makes every line ending "\n".
Loading decodeText(const QByteArray& bytes);

} // namespace zigzag
