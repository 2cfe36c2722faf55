#pragma once

#include "core/problem/problem.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QSize>

#include <map>
#include <memory>

namespace zigzag {

struct Workspace;

/// A table of a problem's numbers. An edit goes to the document and comes back with the next problem; text
/// that is no number stays in its cell, marked, and changes nothing.
class GridModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(GridModel)

public:
    GridModel(Workspace& workspace, QObject* parent);

    void setProblem(std::shared_ptr<const Problem> problem);
    void forgetTyping();
    /// Puts a block of cells from a spreadsheet in, from `corner` on, as one edit: all of it, or nothing.
    void paste(const QModelIndex& corner, const QString& text);
    /// What is wrong with the first bad cell, if there is one.
    QString complaint() const;
    /// Moves a cell that holds a choice, not a number, on to its next value.
    virtual void advance(const QModelIndex& /*cell*/) {}

    /// Whether the row is one text, held by its first cell, that cannot be edited here.
    virtual bool isText(int /*row*/) const { return false; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& typed, int role) override;

protected:
    struct Entry {
        int row = 0;
        int column = 0;
        Number value;
    };

    const Problem& problem() const { return *problem_; }
    Workspace& workspace() const { return workspace_; }
    /// Applies the change unless the document has moved on to a problem of another shape.
    void changeProblem(const std::function<void(Problem&)>& change) const;

    /// Columns by rows.
    virtual QSize shapeOf(const Problem& problem) const = 0;
    /// Nothing for a cell that holds no number.
    virtual std::optional<Number> numberAt(int row, int column) const = 0;
    virtual void setNumbers(Problem& problem, const std::vector<Entry>& entries) const = 0;
    /// Whether `setNumbers` makes room for a block of this shape at the top left.
    virtual bool growsFor(QSize /*block*/) const { return false; }

private:
    struct Typing {
        QString text;
        Number replaces;
        bool bad = false;
    };

    /// The columns of the row that hold numbers, from `first` on.
    std::vector<int> numberColumns(int row, int first) const;
    /// Returns what is wrong with the block, if anything.
    QString readBlock(const QModelIndex& corner, const QString& text, std::vector<Entry>& entries) const;

    Workspace& workspace_;
    QString pasteComplaint_;
    std::shared_ptr<const Problem> problem_;
    QSize shape_{0, 0};
    std::map<std::pair<int, int>, Typing> typing_; ///< By row and column.
};

} // namespace zigzag
