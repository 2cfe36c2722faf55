#include "app/views/lecture/lecture_model.h"

#include "app/document/document.h"
#include "core/language/reading/reader.h"

namespace zigzag {
namespace {

/// Reading a longer problem just for its title could hold the window up.
constexpr std::size_t longestRead = 4000;

/// The first line that is neither blank nor a comment, and for a title only its value.
QString openingWords(std::string_view text) {
    for (const QString& line :
         QString::fromStdString(std::string(text.substr(0, longestRead))).split(u'\n')) {
        if (const QString words = line.section(u'#', 0, 0).simplified(); !words.isEmpty()) {
            return words.startsWith(u"title:", Qt::CaseInsensitive) ? words.section(u':', 1).trimmed()
                                                                    : words;
        }
    }
    return {};
}

} // namespace

LectureModel::LectureModel(const Document& document, const QColor& mistakeColour, QObject* parent)
    : QAbstractListModel(parent), mistakeColour_(mistakeColour) {
    reload(document.text());
    connect(&document, &Document::textChanged, this, [this, &document] { reload(document.text()); });
}

void LectureModel::reload(const QString& text) {
    beginResetModel();
    text_ = text.toStdString();
    parts_ = lectureParts(text_);
    headings_.clear();
    endResetModel();
}

int LectureModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(parts_.size());
}

const LectureModel::Heading& LectureModel::headingOf(int row) const {
    const auto [entry, isNew] = headings_.try_emplace(row);
    Heading& heading = entry->second;
    if (isNew) {
        const auto text =
            std::string_view(text_).substr(parts_[row].begin, parts_[row].end - parts_[row].begin);
        heading.title = openingWords(text);
        if (text.size() <= longestRead) {
            const Reading reading = readProblem(text, 0, quickSurroundings(nullptr));
            const auto* error = std::get_if<InputError>(&reading);
            heading.hasMistake = error != nullptr && !isInterruption(*error);
            if (const std::string title = readTitle(text); !heading.hasMistake && !title.empty()) {
                heading.title = QString::fromStdString(title);
            }
        }
    }
    return heading;
}

QVariant LectureModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ForegroundRole)) {
        return {};
    }
    const Heading& heading = headingOf(index.row());
    if (role == Qt::ForegroundRole) {
        return heading.hasMistake ? mistakeColour_ : QVariant();
    }
    return QStringLiteral("%1. %2")
        .arg(index.row() + 1)
        .arg(heading.hasMistake ? tr("Has a mistake: %1").arg(heading.title) : heading.title);
}

} // namespace zigzag
