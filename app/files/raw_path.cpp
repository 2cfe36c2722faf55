#include "app/files/raw_path.h"

namespace zigzag {
namespace {

constexpr char16_t firstEscape = 0xDC00;

} // namespace

QString pathFromBytes(QByteArrayView bytes) {
    constexpr qsizetype longestCharacter = 4;
    QString path;
    while (!bytes.isEmpty()) {
        qsizetype length = 1;
        while (length <= std::min(longestCharacter, bytes.size()) && !bytes.first(length).isValidUtf8()) {
            ++length;
        }
        const bool isValid = length <= std::min(longestCharacter, bytes.size());
        path += isValid ? QString::fromUtf8(bytes.first(length))
                        : QString(QChar(firstEscape + static_cast<unsigned char>(bytes.front())));
        bytes = bytes.sliced(isValid ? length : 1);
    }
    return path;
}

std::optional<QByteArray> rawBytesOf(const QString& path) {
    QByteArray bytes;
    qsizetype done = 0;
    for (qsizetype i = 0; i < path.size(); ++i) {
        if (path[i].isLowSurrogate() && (i == 0 || !path[i - 1].isHighSurrogate())) {
            bytes +=
                path.sliced(done, i - done).toUtf8() + static_cast<char>(path[i].unicode() - firstEscape);
            done = i + 1;
        }
    }
    return done == 0 ? std::nullopt : std::optional<QByteArray>(bytes + path.sliced(done).toUtf8());
}

} // namespace zigzag
