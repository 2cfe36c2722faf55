#pragma once

#include "app/document/document_file.h"

class QMenu;
class QWidget;

namespace zigzag {

/// The commands that open and save problems, with their dialogs, and the window's title.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget& window);

    void fillFileMenu(QMenu& menu);

    bool hasFile() const { return file_.path().has_value(); }
    void open(const QString& path);
    void showUntitled(const QString& text);
    /// Asks about unsaved changes. False if the user wants to stay.
    bool mayDiscard();

    /// Asks where to write a file; the name gets the suffix of the chosen filter if it has none.
    std::optional<QString> askSavePath(const QString& title, const QStringList& filters) const;
    /// Shows the error, if there is one, and returns whether all went well.
    bool report(const std::optional<QString>& error) const;

private:
    void chooseAndOpen();
    bool save();
    bool saveAs();
    void fillRecentMenu(QMenu& menu);
    void showTitle();
    QString folder() const;

    Document& document_;
    QWidget& window_;
    DocumentFile file_;
};

} // namespace zigzag
