#include "app/views/entry/grid_model.h"

#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "app/words/plain_text.h"
#include "core/language/writing/writer.h"

namespace zigzag {
namespace {

constexpr qsizetype longestQuote = 16;

/// As it would be typed, if that fits a cell.
QString cellText(const Number& value) {
    constexpr qsizetype longest = 7;
    QString text = fieldText(writeNumber(value));
    return text.size() <= longest ? text.replace(u'-', u'−') : formatDecimal(value.toDouble(), 4);
}

/// Spreadsheets put tabs between cells. Without any, semicolons or spaces will do.
QList<QStringList> cellsOf(QString text) {
    while (text.endsWith(u'\n') || text.endsWith(u'\r')) {
        text.chop(1);
    }
    const QChar separator = text.contains(u'\t') ? u'\t' : text.contains(u';') ? u';' : u' ';
    QList<QStringList> rows;
    for (const QString& line : text.split(u'\n')) {
        rows << (separator == u' ' ? line.simplified() : line).split(separator);
    }
    return rows;
}

} // namespace

GridModel::GridModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {}

void GridModel::setProblem(std::shared_ptr<const Problem> problem) {
    pasteComplaint_.clear();
    if (const QSize shape = shapeOf(*problem); shape != shape_) {
        beginResetModel();
        problem_ = std::move(problem);
        shape_ = shape;
        typing_.clear();
        endResetModel();
        return;
    }
    // Without a reset, the view keeps its current cell and its open editor.
    const bool renamed = !problem_ || problem_->variables != problem->variables;
    problem_ = std::move(problem);
    std::erase_if(typing_, [this](const auto& entry) {
        const auto& [cell, typing] = entry;
        return !typing.bad || numberAt(cell.first, cell.second) != typing.replaces;
    });
    if (!shape_.isEmpty()) {
        emit dataChanged(index(0, 0), index(shape_.height() - 1, shape_.width() - 1));
        if (renamed) {
            emit headerDataChanged(Qt::Horizontal, 0, shape_.width() - 1);
        }
    }
}

void GridModel::forgetTyping() {
    typing_.clear();
}

std::vector<int> GridModel::numberColumns(int row, int first) const {
    std::vector<int> columns;
    for (int column = first; row < shape_.height() && column < shape_.width(); ++column) {
        if (numberAt(row, column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

QString GridModel::readBlock(const QModelIndex& corner, const QString& text,
                             std::vector<Entry>& entries) const {
    const QList<QStringList> block = cellsOf(text);
    const QSize size(static_cast<int>(block.first().size()), static_cast<int>(block.size()));
    const bool grows = corner == index(0, 0) && growsFor(size);
    for (int i = 0; i < size.height(); ++i) {
        const std::vector<int> columns = numberColumns(corner.row() + i, corner.column());
        if (block[i].size() > (grows ? size.width() : std::ssize(columns))) {
            return tr("Nothing was pasted: %1×%2 cells do not fit here.")
                .arg(size.height())
                .arg(block[i].size());
        }
        for (int j = 0; j < block[i].size(); ++j) {
            const QString cell = block[i][j].trimmed();
            const std::optional<Number> value = cell.isEmpty() ? Number() : readTypedNumber(cell);
            if (!value) {
                return tr("Nothing was pasted: “%1” is not a number such as -2, 0.5 or 3/4.")
                    .arg(shortened(cell, longestQuote));
            }
            entries.push_back({corner.row() + i, grows ? j : columns[j], *value});
        }
    }
    return {};
}

void GridModel::paste(const QModelIndex& corner, const QString& text) {
    if (!corner.isValid() || text.trimmed().isEmpty()) {
        return;
    }
    std::vector<Entry> entries;
    pasteComplaint_ = readBlock(corner, text, entries);
    emit dataChanged(corner, corner);
    if (pasteComplaint_.isEmpty()) {
        changeProblem([&](Problem& problem) { setNumbers(problem, entries); });
    }
}

QString GridModel::complaint() const {
    for (const auto& [cell, typing] : typing_) {
        if (typing.bad) {
            return tr("Row %1, column %2: “%3” is not a number such as -2, 0.5 or 3/4.")
                .arg(cell.first + 1)
                .arg(cell.second + 1)
                .arg(shortened(typing.text, longestQuote));
        }
    }
    return pasteComplaint_;
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : shape_.height();
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : shape_.width();
}

Qt::ItemFlags GridModel::flags(const QModelIndex& cell) const {
    const bool editable = cell.isValid() && numberAt(cell.row(), cell.column());
    return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsEditable, editable);
}

QVariant GridModel::data(const QModelIndex& cell, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return Qt::AlignCenter;
    }
    const std::optional<Number> value = cell.isValid() ? numberAt(cell.row(), cell.column()) : std::nullopt;
    if (!value) {
        return {};
    }
    const Theme& theme = workspace_.appearance.theme();
    const auto typing = typing_.find({cell.row(), cell.column()});
    const bool typed = typing != typing_.end();
    const bool bad = typed && typing->second.bad;
    switch (role) {
    case Qt::DisplayRole:
        return typed ? typing->second.text : cellText(*value);
    case Qt::ToolTipRole:
        return formatNumber(*value, {.digits = 15});
    case Qt::EditRole:
        return typed ? typing->second.text : fieldText(writeNumber(*value));
    case Qt::ForegroundRole:
        return bad ? theme.error : QVariant();
    case Qt::BackgroundRole:
        if (bad) {
            return blend(theme.paper, theme.error, 0.12);
        }
        return cell.column() == shape_.width() - 1 ? blend(theme.paper, theme.accent, 0.07) : QVariant();
    default:
        return {};
    }
}

bool GridModel::setData(const QModelIndex& cell, const QVariant& typed, int role) {
    const std::optional<Number> old = cell.isValid() ? numberAt(cell.row(), cell.column()) : std::nullopt;
    if (role != Qt::EditRole || !old) {
        return false;
    }
    const QString text = typed.toString().trimmed();
    const std::optional<Number> value = text.isEmpty() ? Number() : readTypedNumber(text);
    const std::pair place(cell.row(), cell.column());
    // While a large problem is being solved, `old` may be behind the document.
    const bool changes = value && (value != old || workspace_.document.isSolving());
    if (changes || !value) {
        typing_[place] = {value ? cellText(*value) : text, *old, !value};
    } else {
        typing_.erase(place);
    }
    emit dataChanged(cell, cell);
    if (changes) {
        changeProblem([&](Problem& problem) { setNumbers(problem, {{place.first, place.second, *value}}); });
        if (!workspace_.document.isSolving()) {
            typing_.erase(place); // It has come back already, or was refused.
        }
    }
    return true;
}

void GridModel::changeProblem(const std::function<void(Problem&)>& change) const {
    workspace_.document.changeProblem([&](Problem& problem) {
        if (shapeOf(problem) == shape_) {
            change(problem);
        }
    });
}

} // namespace zigzag
