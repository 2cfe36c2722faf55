#include "app/document/document_file.h"

#include "app/document/document.h"
#include "app/document/problem_file.h"
#include "app/document/whole_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QUndoStack>

namespace zigzag {
namespace {

constexpr auto recentKey = "recentFiles";
constexpr qsizetype recentLimit = 8;

} // namespace

DocumentFile::DocumentFile(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &DocumentFile::changed);
}

bool DocumentFile::isModified() const {
    return !document_.undoStack().isClean();
}

std::optional<QString> DocumentFile::open(const QString& path) {
    const Loading loading = loadProblemText(path);
    if (const auto* error = std::get_if<FileError>(&loading)) {
        return tr("%1: %2").arg(QDir::toNativeSeparators(path), error->message);
    }
    const auto& loaded = std::get<LoadedText>(loading);
    const QFileInfo file(path);
    document_.load(loaded.text);
    settle(loaded.imported || !file.isFile() ? std::nullopt : std::optional(file.absoluteFilePath()));
    if (file.isFile()) {
        remember(file.absoluteFilePath());
    }
    return std::nullopt;
}

std::optional<QString> DocumentFile::saveAs(const QString& path) {
    const QFileInfo file(path);
    if (QStringList{"csv", "tsv"}.contains(file.suffix(), Qt::CaseInsensitive)) {
        return tr("A problem cannot be saved as a table. Choose a name that ends in .zigzag.");
    }
    const QByteArray bytes = document_.text().toUtf8();
    auto error = writeWholeFile(path, [&](QIODevice& device) { return device.write(bytes) == bytes.size(); });
    if (!error) {
        settle(file.absoluteFilePath());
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
    settle(std::nullopt);
}

QStringList DocumentFile::recentPaths() {
    return QSettings().value(recentKey).toStringList();
}

void DocumentFile::settle(std::optional<QString> path) {
    path_ = std::move(path);
    document_.finishEdit();
    document_.undoStack().setClean();
    emit changed();
}

void DocumentFile::remember(const QString& path) {
    QStringList paths = recentPaths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, recentLimit));
}

} // namespace zigzag
