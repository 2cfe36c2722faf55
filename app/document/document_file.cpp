#include "app/document/document_file.h"

#include "app/document/document.h"
#include "app/files/drafts.h"
#include "app/files/file_watch.h"
#include "app/files/matrix_file.h"
#include "app/files/text_decoding.h"
#include "app/files/whole_file.h"
#include "core/language/reading/reader.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QUndoStack>

namespace zigzag {
namespace {

constexpr auto recentKey = "recentFiles";
constexpr qsizetype recentLimit = 8;

QString inFile(const QString& path, const FileError& error) {
    return DocumentFile::tr("%1: %2").arg(QDir::toNativeSeparators(path), error.message);
}

/// Where a problem of a lecture stands after problems were added, removed or moved around it.
int partAfterEdit(const std::string& before, int part, const std::string& after) {
    const auto textOf = [](const std::string& text, TextSpan span) {
        return QByteArrayView(text).sliced(span.begin, span.end - span.begin).trimmed();
    };
    const QByteArrayView shown = textOf(before, lectureParts(before).at(part));
    const std::vector<TextSpan> parts = lectureParts(after);
    const auto isShown = [&](TextSpan span) { return textOf(after, span) == shown; };
    const auto found = std::find_if(parts.begin(), parts.end(), isShown);
    const bool stays = found == parts.end() || (part < std::ssize(parts) && isShown(parts[part]));
    return stays ? part : static_cast<int>(found - parts.begin());
}

} // namespace

DocumentFile::DocumentFile(Document& document, QObject* parent)
    : QObject(parent), document_(document), stored_(std::make_unique<LoadedText>()),
      watch_(new FileWatch(this, [this] { checkDisk(); })) {
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &DocumentFile::changed);
}

DocumentFile::~DocumentFile() = default;

bool DocumentFile::isModified() const {
    return !document_.undoStack().isClean() || disk_ != DiskState::Same;
}

std::optional<QString> DocumentFile::open(const QString& path) {
    const Loading loading = loadProblemText(path);
    if (const auto* error = std::get_if<FileError>(&loading)) {
        return inFile(path, *error);
    }
    const auto& loaded = std::get<LoadedText>(loading);
    const QFileInfo file(path);
    document_.load(loaded.text, file.isFile() ? file.absolutePath() : QString());
    importedPath_ = loaded.imported ? file.canonicalFilePath() : QString();
    settle(loaded.imported || !file.isFile() ? std::nullopt : std::optional(file.absoluteFilePath()), loaded);
    if (file.isFile()) {
        remember(file.absoluteFilePath());
    }
    return std::nullopt;
}

std::optional<QString> DocumentFile::saveAs(const QString& path) {
    const QFileInfo file(path);
    if (QStringList{"csv", "tsv"}.contains(file.suffix(), Qt::CaseInsensitive) ||
        (file.exists() && file.canonicalFilePath() == importedPath_)) {
        return tr("A problem cannot be saved as a table. Choose a name that ends in .zigzag.");
    }
    const QString text = withPathsMoved(document_.text(), document_.folder(), file.absolutePath());
    LoadedText saved = encodeLike(*stored_, text);
    auto error = writeWholeFile(path, saved.bytes);
    if (!error) {
        document_.setFolder(file.absolutePath());
        document_.setText(text);
        settle(file.absoluteFilePath(), std::move(saved));
        remember(*path_);
    }
    return error;
}

void DocumentFile::showUntitled(const QString& text) {
    if (path_ || document_.text().isEmpty()) {
        document_.load(text);
    } else {
        document_.replace(text);
    }
    settle(std::nullopt, {});
}

Draft DocumentFile::draft() const {
    return {document_.text(), document_.part(), path_, stored_->text, QDateTime::currentDateTime()};
}

void DocumentFile::restore(const Draft& draft) {
    if (draft.path) {
        document_.load(draft.savedText, QFileInfo(*draft.path).absolutePath());
        settle(draft.path, {draft.savedText});
        document_.setText(draft.text);
    } else {
        showUntitled(draft.text);
    }
    if (document_.undoStack().isClean()) {
        document_.undoStack().resetClean();
    }
    document_.setPart(draft.part);
    checkDisk();
}

void DocumentFile::checkDisk() {
    if (!path_) {
        return;
    }
    watch_->setPath(path_);
    Loading loading = loadProblemText(*path_);
    auto* onDisk = std::get_if<LoadedText>(&loading);
    DiskState state = DiskState::Changed;
    if (!QFileInfo::exists(*path_)) {
        state = DiskState::Gone;
    } else if (onDisk && (onDisk->bytes == stored_->bytes || onDisk->text == stored_->text)) {
        onDisk->text = stored_->text;
        *stored_ = std::move(*onDisk);
        state = DiskState::Same;
    } else if (onDisk && !onDisk->imported &&
               (document_.undoStack().isClean() || onDisk->text == document_.text())) {
        return follow(std::move(*onDisk));
    }
    if (std::exchange(disk_, state) != state) {
        emit changed();
    }
}

std::optional<QString> DocumentFile::reload() {
    if (!path_) {
        return std::nullopt;
    }
    Loading loading = loadProblemText(*path_);
    if (const auto* error = std::get_if<FileError>(&loading)) {
        return inFile(*path_, *error);
    }
    follow(std::get<LoadedText>(std::move(loading)));
    return std::nullopt;
}

void DocumentFile::overruleDisk() {
    if (!path_) {
        return;
    }
    if (Loading loading = loadProblemText(*path_); auto* onDisk = std::get_if<LoadedText>(&loading)) {
        *stored_ = std::move(*onDisk);
        disk_ = DiskState::Same;
    }
    document_.undoStack().resetClean();
    emit changed();
}

QStringList DocumentFile::recentPaths() {
    return QSettings().value(recentKey).toStringList();
}

void DocumentFile::settle(std::optional<QString> path, LoadedText stored) {
    path_ = std::move(path);
    *stored_ = stored.imported ? LoadedText() : std::move(stored);
    disk_ = DiskState::Same;
    watch_->setPath(path_);
    document_.finishEdit();
    document_.undoStack().setClean();
    emit changed();
}

void DocumentFile::follow(LoadedText onDisk) {
    const int part =
        partAfterEdit(document_.text().toStdString(), document_.part(), onDisk.text.toStdString());
    document_.finishEdit();
    document_.setText(onDisk.text);
    document_.setPart(part);
    importedPath_ = onDisk.imported ? QFileInfo(*path_).canonicalFilePath() : QString();
    const std::optional<QString> path = onDisk.imported ? std::nullopt : path_;
    settle(path, std::move(onDisk));
}

void DocumentFile::remember(const QString& path) {
    QStringList paths = recentPaths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, recentLimit));
}

} // namespace zigzag
