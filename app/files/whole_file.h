#pragma once

#include <QString>

#include <functional>
#include <optional>

class QIODevice;

namespace zigzag {

/// Replaces the file by what `write` produces, or else leaves it as it was and returns a message.
[[nodiscard]] std::optional<QString> writeWholeFile(const QString& path,
                                                    const std::function<bool(QIODevice&)>& write);
[[nodiscard]] std::optional<QString> writeWholeFile(const QString& path, const QByteArray& bytes);

} // namespace zigzag
