#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <functional>
#include <optional>

namespace zigzag {

/// Calls back a moment after a file was written, replaced, deleted or made again.
class FileWatch : public QObject {
public:
    FileWatch(QObject* parent, const std::function<void()>& touched);

    /// To be called again after each report: the system watches a file, not its name.
    void setPath(const std::optional<QString>& path);

private:
    QFileSystemWatcher watcher_;
    QTimer quiet_;
};

} // namespace zigzag
