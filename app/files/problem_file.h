#pragma once

#include <QByteArray>
#include <QString>

#include <variant>

namespace zigzag {

struct LoadedText {
    QString text; ///< With "\n" for every line ending.
    /// Made from a CSV or TSV table. Saving must not overwrite the file that it came from.
    bool imported = false;
    QByteArray bytes; ///< What `text` was decoded from; they show how to encode it again.
};

struct FileError {
    QString message;
    int line = 1;
    int column = 1;
};

using Loading = std::variant<LoadedText, FileError>;

/// Reads a problem file in any supported encoding. The path "-" is standard input.
Loading loadProblemText(const QString& path);

} // namespace zigzag
