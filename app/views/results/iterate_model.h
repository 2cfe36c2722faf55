#pragma once

#include "app/words/iterate_columns.h"

#include <QAbstractTableModel>

#include <memory>
#include <vector>

namespace zigzag {

/// The iterates of one run, as far as they have been reached. Cells are worded when they are asked for.
class IterateModel : public QAbstractTableModel {
public:
    /// The cell as a program reads it, in full precision.
    static constexpr int plainTextRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void showRun(std::shared_ptr<const Solution> solution, int run, const NumberFormat& format,
                 const Notation& notation, int reached);
    /// The same run has gone on. The rows that there are stay, and with them the selection.
    void extendRun(std::shared_ptr<const Solution> solution, int run, int reached);
    /// Lists x_0 … x_reached, or the whole run if it is shorter. The step from the last row stays hidden.
    void setReached(int reached);

    /// The longest text in a sample of the column, rows yet to be reached included, so that a width that fits
    /// it can stay while stepping.
    QString longText(int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    int rowsFor(int reached) const;

    std::shared_ptr<const Solution> solution_;
    const Run* run_ = nullptr;
    std::vector<IterateColumn> columns_;
    NumberFormat format_;
    Notation notation_;
    int rows_ = 0;
};

} // namespace zigzag
