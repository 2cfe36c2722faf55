#include "app/views/results/iterate_model.h"

#include <algorithm>

namespace zigzag {
namespace {

/// With more variables than this, they go last, so that f and the residual stay in sight.
constexpr Index leadingVariables = 4;

} // namespace

void IterateModel::showRun(std::shared_ptr<const Solution> solution, int run, const NumberFormat& format,
                           const Notation& notation, int reached) {
    beginResetModel();
    solution_ = std::move(solution);
    run_ = &solution_->runs[run];
    format_ = format;
    notation_ = notation;
    columns_ = iterateColumns(*solution_, *run_);
    const auto isSummary = [](IterateColumn column) { return column.kind != IterateColumn::Kind::Variable; };
    if (std::ssize(columns_) - std::count_if(columns_.begin(), columns_.end(), isSummary) >
        leadingVariables) {
        std::stable_partition(columns_.begin(), columns_.end(), isSummary);
    }
    rows_ = rowsFor(reached);
    endResetModel();
}

void IterateModel::extendRun(std::shared_ptr<const Solution> solution, int run, int reached) {
    solution_ = std::move(solution);
    run_ = &solution_->runs[run];
    setReached(reached);
}

int IterateModel::rowsFor(int reached) const {
    return run_ ? std::min(reached, run_->stepCount()) + 1 : 0;
}

void IterateModel::setReached(int reached) {
    const int rows = rowsFor(reached);
    if (rows == rows_) {
        return;
    }
    const int lastKept = std::min(rows, rows_) - 1;
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    } else {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    emit dataChanged(index(lastKept, 0), index(lastKept, columnCount() - 1));
}

QString IterateModel::longText(int column) const {
    constexpr int denseRows = 12;
    QString longest;
    const auto consider = [&](int k) {
        if (QString text = cellText(*solution_, *run_, k, columns_[column], format_);
            text.size() > longest.size()) {
            longest = std::move(text);
        }
    };
    for (int k = 0; k < run_->stepCount(); k += k < denseRows ? 1 : k / 2 + 1) {
        consider(k);
    }
    consider(run_->stepCount());
    return longest;
}

int IterateModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int IterateModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant IterateModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != plainTextRole)) {
        return {};
    }
    const IterateColumn column = columns_[index.column()];
    if (column.belongsToStep() && index.row() == rows_ - 1) {
        return QString();
    }
    return role == Qt::DisplayRole ? cellText(*solution_, *run_, index.row(), column, format_)
                                   : plainCellText(*solution_, *run_, index.row(), column);
}

QVariant IterateModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return columnTitle(*solution_, *run_, columns_[section], notation_);
    case Qt::ToolTipRole:
        return columnMeaning(*solution_, *run_, columns_[section]);
    case plainTextRole:
        return columnKey(*solution_, columns_[section]);
    default:
        return {};
    }
}

} // namespace zigzag
