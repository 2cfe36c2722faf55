#pragma once

#include <QTableView>

namespace zigzag {

class IterateModel;
struct Workspace;

/// The iterates of the focused run, with the cursor's row lit. Choosing a row moves the cursor there, and the
/// rows that were reached stay listed until a reset.
class IterateTable : public QTableView {
    Q_OBJECT

public:
    explicit IterateTable(Workspace& workspace, QWidget* parent = nullptr);

    int litRow() const;
    int rowHeight() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class CellPainter;
    class Header;

    void addCopyActions();
    void showRun();
    void followSolution();
    void followCursor();
    void goToCurrentRow();
    bool fits(int row) const;
    void measureColumns();
    void spreadColumns();
    /// The selected rows, or all if none is, with tabs between the cells.
    void copyRows(int role);

    Workspace& workspace_;
    IterateModel* model_;
    std::vector<int> columnWidths_; ///< What each needs.
    int reached_ = 0;
    QColor litColour_;
};

} // namespace zigzag
