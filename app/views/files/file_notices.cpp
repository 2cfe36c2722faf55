#include "app/views/files/file_notices.h"

#include "app/document/document.h"
#include "app/files/drafts.h"
#include "app/views/files/file_commands.h"
#include "app/views/files/notice_bar.h"
#include "app/words/plain_text.h"

#include <QEvent>
#include <QLocale>
#include <QMainWindow>

namespace zigzag {
namespace {

/// At most this much typing is lost in a crash.
constexpr int draftMilliseconds = 400;

/// Short enough to leave room for the question around it.
QString nameOf(const QString& path) {
    constexpr qsizetype longest = 39;
    return shortened(QFileInfo(path).fileName(), longest);
}

} // namespace

FileNotices::FileNotices(Document& document, DocumentFile& file, FileCommands& commands, QMainWindow& window)
    : file_(file), commands_(commands), bar_(new NoticeBar(window)) {
    draftTimer_.setSingleShot(true);
    draftTimer_.setInterval(draftMilliseconds);
    connect(&draftTimer_, &QTimer::timeout, this, &FileNotices::keepDraft);
    connect(&document, &Document::textChanged, this, &FileNotices::noteChange);
    connect(&file, &DocumentFile::changed, this, [this] {
        file_.isModified() ? noteChange() : dropDraft();
        showNotice();
    });
    window.installEventFilter(this);
}

FileNotices::~FileNotices() {
    if (draftTimer_.isActive()) {
        keepDraft();
    }
}

void FileNotices::keepDraftsIn(const QString& folder) {
    drafts_ = std::make_unique<Drafts>(folder);
    noteChange();
    showNotice();
}

void FileNotices::dropDraft() {
    draftTimer_.stop();
    if (drafts_) {
        drafts_->dropKept();
    }
}

bool FileNotices::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::WindowActivate) {
        // A network drive does not report what other machines write.
        QTimer::singleShot(0, &file_, &DocumentFile::checkDisk);
    } else if (event->type() == QEvent::LanguageChange) {
        showNotice();
    }
    return false;
}

void FileNotices::noteChange() {
    // Not restarted, or steady typing would never be kept.
    if (drafts_ && !draftTimer_.isActive()) {
        draftTimer_.start();
    }
}

void FileNotices::keepDraft() {
    if (file_.isModified()) {
        drafts_->keep(file_.draft());
    }
}

void FileNotices::showNotice() {
    if (answered_ != file_.diskState()) {
        answered_ = DiskState::Same;
    }
    if (answered_ != file_.diskState()) {
        askAboutDisk();
    } else if (drafts_ && drafts_->offer() && !offerPutOff_) {
        offerDraft();
    } else {
        bar_->withdraw();
    }
}

void FileNotices::askAboutDisk() {
    const QString name = nameOf(*file_.path());
    const auto keepText = [this] {
        answered_ = file_.diskState();
        file_.overruleDisk();
    };
    if (file_.diskState() == DiskState::Gone) {
        bar_->ask(tr("“%1” was deleted or moved. Its text is still here.").arg(name),
                  {{tr("&Save It Again"), [this] { commands_.save(); }}, {tr("&Not Now"), keepText}});
    } else {
        bar_->ask(
            tr("“%1” has changed on disk, and differs from the text here.").arg(name),
            {{tr("&Reload"), [this] { commands_.report(file_.reload()); }}, {tr("&Keep My Text"), keepText}});
    }
}

void FileNotices::offerDraft() {
    const Draft& draft = *drafts_->offer();
    const QString time = QLocale().toString(draft.time, QLocale::ShortFormat);
    const auto discard = [this] {
        drafts_->rejectOffer();
        bar_->withdraw();
        showNotice();
    };
    const auto putOff = [this] {
        offerPutOff_ = true;
        showNotice();
    };
    bar_->ask(
        draft.path ? tr("Changes to “%1” were left unsaved (%2).").arg(nameOf(*draft.path), time)
                   : tr("A problem was left unsaved (%1).").arg(time),
        {{tr("&Restore"), [this] { restoreDraft(); }}, {tr("&Discard"), discard}, {tr("&Not Now"), putOff}});
}

void FileNotices::restoreDraft() {
    if (drafts_->offer() && commands_.mayDiscard()) {
        file_.restore(*drafts_->offer());
        drafts_->acceptOffer();
        showNotice();
    }
}

} // namespace zigzag
