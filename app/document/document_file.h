#pragma once

#include <QObject>
#include <QStringList>

#include <optional>

namespace zigzag {

class Document;

/// The file behind a document, and the files that were open before it. Failures come back as messages.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(Document& document, QObject* parent = nullptr);

    /// Where Save writes. An example, a new problem and an imported table have no path.
    const std::optional<QString>& path() const { return path_; }
    bool isModified() const;

    [[nodiscard]] std::optional<QString> open(const QString& path);
    [[nodiscard]] std::optional<QString> saveAs(const QString& path);
    /// Shows a text that has no file. If the text before it had none either, undo brings that back.
    void showUntitled(const QString& text);

    /// The newest first.
    static QStringList recentPaths();

signals:
    /// `path` or `isModified` changed.
    void changed();

private:
    void settle(std::optional<QString> path);
    static void remember(const QString& path);

    Document& document_;
    std::optional<QString> path_;
};

} // namespace zigzag
