#include "app/files/whole_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

namespace zigzag {

std::optional<QString> writeWholeFile(const QString& path, const std::function<bool(QIODevice&)>& write) {
    QSaveFile file(path);
    // Without the flush, Qt 6.4 commits a file whose last block did not fit on the disk.
    if (file.open(QIODevice::WriteOnly) && write(file) && file.flush() && file.commit()) {
        return std::nullopt;
    }
    return QCoreApplication::translate("WholeFile", "%1 could not be written: %2")
        .arg(QDir::toNativeSeparators(path), file.errorString());
}

std::optional<QString> writeWholeFile(const QString& path, const QByteArray& bytes) {
    return writeWholeFile(path, [&](QIODevice& device) {
        // A write that is cut short sets no error; an attempt at the rest does.
        const qint64 done = device.write(bytes);
        return done == bytes.size() || (done >= 0 && device.write(bytes.sliced(done)) == bytes.size() - done);
    });
}

} // namespace zigzag
