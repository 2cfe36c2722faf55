#pragma once

#include <QObject>
#include <QStringList>

#include <memory>
#include <optional>

namespace zigzag {

class Document;
class FileWatch;
struct Draft;
struct LoadedText;

/// How the file on disk compares with what was last read from it or written to it.
enum class DiskState { Same, Changed, Gone };

/// The file behind a document, and the files that were open before it. Failures come back as messages.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(Document& document, QObject* parent = nullptr);
    ~DocumentFile() override;

    /// Where Save writes. An example, a new problem and an imported table have no path.
    const std::optional<QString>& path() const { return path_; }
    /// Whether closing would lose the text.
    bool isModified() const;

    [[nodiscard]] std::optional<QString> open(const QString& path);
    /// Keeps the encoding and the line endings of the file that was opened.
    [[nodiscard]] std::optional<QString> saveAs(const QString& path);
    /// Shows a text that has no file. If the text before it had none either, undo brings that back.
    void showUntitled(const QString& text);

    Draft draft() const;
    void restore(const Draft& draft);

    DiskState diskState() const { return disk_; }
    /// Looks at the file now, as is done whenever the system reports a change. A text without changes of its
    /// own follows the file.
    void checkDisk();
    /// Takes the text from the file, as an edit that can be undone.
    [[nodiscard]] std::optional<QString> reload();
    /// Keeps the text although the file has changed, and lets Save replace that version of the file.
    void overruleDisk();

    /// The newest first.
    static QStringList recentPaths();

signals:
    /// `path`, `isModified` or `diskState` changed.
    void changed();

private:
    void settle(std::optional<QString> path, LoadedText stored);
    void follow(LoadedText onDisk);
    static void remember(const QString& path);

    Document& document_;
    std::optional<QString> path_;
    std::unique_ptr<LoadedText> stored_; ///< The file as it was last read or written.
    QString importedPath_;
    DiskState disk_ = DiskState::Same;
    FileWatch* watch_;
};

} // namespace zigzag
