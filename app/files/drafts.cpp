#include "app/files/drafts.h"

#include "app/files/whole_file.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QUuid>

namespace zigzag {
namespace {

void writeDraft(const QString& path, const Draft& draft) {
    const QJsonObject fields{{"text", draft.text},
                             {"part", draft.part},
                             {"path", draft.path ? QJsonValue(*draft.path) : QJsonValue()},
                             {"savedText", draft.savedText},
                             {"time", draft.time.toUTC().toString(Qt::ISODate)}};
    if (const auto error = writeWholeFile(path, QJsonDocument(fields).toJson())) {
        qWarning().noquote() << *error;
    }
}

std::optional<Draft> readDraft(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    const QJsonDocument fields = QJsonDocument::fromJson(file.readAll());
    if (!fields["text"].isString()) {
        return std::nullopt;
    }
    return Draft{.text = fields["text"].toString(),
                 .part = fields["part"].toInt(),
                 .path = fields["path"].isString() ? std::optional(fields["path"].toString()) : std::nullopt,
                 .savedText = fields["savedText"].toString(),
                 .time = QDateTime::fromString(fields["time"].toString(), Qt::ISODate).toLocalTime()};
}

} // namespace

Drafts::Drafts(const QString& folder) : folder_(folder) {
    writer_.setMaxThreadCount(1);
    findOffer();
}

Drafts::~Drafts() = default;

void Drafts::keep(Draft draft) {
    if (!own_ && folder_.mkpath(QStringLiteral("."))) {
        own_ = claim(folder_.filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json"));
    }
    if (own_) {
        writer_.clear();
        writer_.start([path = own_->path, draft = std::move(draft)] { writeDraft(path, draft); });
    }
}

void Drafts::dropKept() {
    if (own_) {
        writer_.clear();
        writer_.waitForDone();
        QFile::remove(own_->path);
        own_.reset();
    }
}

void Drafts::acceptOffer() {
    dropKept();
    own_ = std::exchange(offered_, std::nullopt);
    findOffer();
}

void Drafts::rejectOffer() {
    if (offered_ && !QFile::remove(offered_->path)) {
        offer_.reset(); // The search would only find it again.
        return;
    }
    findOffer();
}

std::optional<Drafts::Claim> Drafts::claim(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // A lock is stale when its process has gone, not when it is old.
    // A power cut can leave a lock that is empty, and so names no process.
    const auto removeEmpty = [&] {
        return QFileInfo(path + ".lock").size() == 0 && lock->removeStaleLockFile();
    };
    if (lock->tryLock(0) || (removeEmpty() && lock->tryLock(0))) {
        return Claim{path, std::move(lock)};
    }
    return std::nullopt;
}

void Drafts::findOffer() {
    offer_.reset();
    for (const QFileInfo& file : folder_.entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        offered_ = claim(file.filePath());
        offer_ = offered_ ? readDraft(file.filePath()) : std::nullopt;
        if (offer_) {
            return;
        }
    }
    offered_.reset();
}

} // namespace zigzag
