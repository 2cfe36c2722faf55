#pragma once

#include "app/views/entry/grid_model.h"

namespace zigzag {

/// A, with b as a last column. Empty if f is not quadratic.
class QuadraticModel : public GridModel {
public:
    using GridModel::GridModel;

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    QSize shapeOf(const Problem& problem) const override;
    std::optional<Number> numberAt(int row, int column) const override;
    void setNumbers(Problem& problem, const std::vector<Entry>& entries) const override;
    bool growsFor(QSize block) const override;
};

/// A row for each constraint, with its coefficients, relation and bound, and a last row of sign conditions.
/// A curved constraint is only shown.
class ConstraintModel : public GridModel {
    Q_DECLARE_TR_FUNCTIONS(ConstraintModel)

public:
    using GridModel::GridModel;

    /// Adds one that the start satisfies.
    void addConstraint();
    /// Removes that of `row`, or the last one if it is no constraint's row.
    void removeConstraint(int row);
    void advance(const QModelIndex& cell) override;
    bool isText(int row) const override;

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& cell, int role) const override;

protected:
    QSize shapeOf(const Problem& problem) const override;
    std::optional<Number> numberAt(int row, int column) const override;
    void setNumbers(Problem& problem, const std::vector<Entry>& entries) const override;

private:
    QVariant curvedData(int row, int role) const;
    bool isSign(const QModelIndex& cell) const;
    bool isRelation(const QModelIndex& cell) const;
};

} // namespace zigzag
