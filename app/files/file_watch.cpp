#include "app/files/file_watch.h"

#include <QFileInfo>

namespace zigzag {
namespace {

/// Editors empty or remove a file before they write it, and that state is not to be shown.
constexpr int settlingMilliseconds = 200;

} // namespace

FileWatch::FileWatch(QObject* parent, const std::function<void()>& touched) : QObject(parent) {
    quiet_.setSingleShot(true);
    quiet_.setInterval(settlingMilliseconds);
    connect(&quiet_, &QTimer::timeout, this, touched);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!quiet_.isActive()) { // A busy folder may never fall quiet.
            quiet_.start();
        }
    });
}

void FileWatch::setPath(const std::optional<QString>& path) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    if (!path) {
        return;
    }
    // A missing file is awaited in the nearest folder that is still there.
    QFileInfo nearest(*path);
    while (!nearest.exists() && nearest.absolutePath() != nearest.absoluteFilePath()) {
        nearest.setFile(nearest.absolutePath());
    }
    watcher_.addPath(nearest.absoluteFilePath());
}

} // namespace zigzag
