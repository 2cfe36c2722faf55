#pragma once

#include "app/document/document_file.h"

#include <QTimer>

#include <memory>

class QMainWindow;

namespace zigzag {

class Document;
class Drafts;
class FileCommands;
class NoticeBar;

/// Keeps a draft of unsaved text, and asks in the notice bar about a draft that was left behind and about a
/// file that has changed on disk.
class FileNotices : public QObject {
    Q_OBJECT

public:
    FileNotices(Document& document, DocumentFile& file, FileCommands& commands, QMainWindow& window);
    ~FileNotices() override;

    void keepDraftsIn(const QString& folder);
    /// The user has chosen to lose the text.
    void dropDraft();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void noteChange();
    void keepDraft();
    void showNotice();
    void askAboutDisk();
    void offerDraft();
    void restoreDraft();

    DocumentFile& file_;
    FileCommands& commands_;
    NoticeBar* bar_;
    std::unique_ptr<Drafts> drafts_;
    QTimer draftTimer_;
    bool offerPutOff_ = false;
    DiskState answered_ = DiskState::Same; ///< The state of the file that the user has chosen to live with.
};

} // namespace zigzag
