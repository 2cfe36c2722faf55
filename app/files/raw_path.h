#pragma once

#include <QString>

#include <optional>

namespace zigzag {

// On Linux a file's name is any bytes, but Qt 6 takes it to be UTF-8. A byte that is not is kept in the path
// as a lone surrogate, U+DC00 + byte, and such a path is opened without Qt.

QString pathFromBytes(QByteArrayView bytes);
/// Nothing for a path that Qt can open.
std::optional<QByteArray> rawBytesOf(const QString& path);

} // namespace zigzag
