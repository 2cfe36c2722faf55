#pragma once

#include "app/document/document_file.h"
#include "app/views/files/file_notices.h"

class QMainWindow;
class QMenu;
class QWidget;

namespace zigzag {

/// The commands that open and save problems, with their dialogs, and the window's title.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QMainWindow& window);

    void fillFileMenu(QMenu& menu);

    bool hasFile() const { return file_.path().has_value(); }
    void open(const QString& path);
    /// False if the user chose to stay with unsaved changes.
    bool showUntitled(const QString& text);
    /// Asks about unsaved changes. False if the user wants to stay.
    bool mayDiscard();
    /// Likewise, and lets go of the draft.
    bool mayClose();
    bool save();
    /// From now on unsaved text outlives a crash, and what an earlier crash left there is offered.
    void keepDraftsIn(const QString& folder) { notices_.keepDraftsIn(folder); }

    /// Asks where to write a file, beginning in the problem's folder.
    std::optional<QString> askSavePath(const QString& title, const QStringList& filters) const;
    /// Shows the error, if there is one, and returns whether all went well.
    bool report(const std::optional<QString>& error) const;

signals:
    /// A new problem has been begun.
    void typingIsDue();

private:
    void chooseAndOpen();
    bool saveAs();
    void fillRecentMenu(QMenu& menu);
    void showTitle();
    QString folder() const;

    Document& document_;
    QWidget& window_;
    DocumentFile file_;
    FileNotices notices_;
};

} // namespace zigzag
