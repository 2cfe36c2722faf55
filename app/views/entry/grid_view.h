#pragma once

#include <QTableView>

namespace zigzag {

class GridModel;
struct Theme;

/// A table that is edited like a spreadsheet. It wants to be as high as its rows, and its columns share its
/// width.
class GridView : public QTableView {
public:
    GridView(GridModel& model, const Theme& theme, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void updateGeometries() override;

private:
    void activate(const QModelIndex& cell);
    void spanTexts();
    int heightOfRows(int rows) const;
    int widthForText() const;
    int widthForColumns() const;

    GridModel& model_;
};

} // namespace zigzag
