#pragma once

#include "app/typeset/typeset.h"
#include "app/views/basis/basis_watcher.h"

#include <QWidget>

namespace zigzag {

/// The equations of the standard form with their terms in columns, each tinted as part of A_B or of A_N.
class StandardFormView : public QWidget {
    Q_OBJECT

public:
    explicit StandardFormView(const Workspace& workspace, QWidget* parent = nullptr);

    /// Where the column of a variable is drawn; empty if it is left out.
    QRect columnRect(Index variable) const;

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Column {
        Index variable = 0; ///< `formula::omitted` for the dots and for the right-hand side.
        std::vector<Formula> cells;
        Formula name; ///< For the heading, where the cells do not show it.
    };
    struct Layout {
        std::vector<std::vector<TypesetFormula>> cells;
        std::vector<double> edges; ///< Of the columns, one more than there are.
        double pixelSize = 0;
        double rowHeight = 0;
    };

    void describe(const ShownBasis& shown);
    const Layout& layoutFor(int width) const;
    static TypesetFormula headingOf(const Column& column, bool basic, double pixelSize);
    double headingHeight() const;

    ShownBasis shown_;
    std::vector<Column> columns_;
    NumberFormat numbers_;
    mutable Layout layout_;
    mutable std::pair<int, int> laidOutFor_; ///< The width and the font's height.
};

} // namespace zigzag
