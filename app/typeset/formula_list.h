#pragma once

#include "app/typeset/typeset.h"

#include <QWidget>

#include <vector>

namespace zigzag {

/// Formulas and sentences one below the other, each broken to the width of the widget. Their size follows the
/// widget's font.
class FormulaList : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        Formula formula;
        QColor colour;
        bool startsGroup = false; ///< Has more space above it.

        bool operator==(const Entry&) const = default;
    };

    explicit FormulaList(QWidget* parent = nullptr);

    void setEntries(std::vector<Entry> entries, const NumberFormat& numbers);
    void setSmallFractions(bool small);
    void setDimmed(bool dimmed);
    bool isDimmed() const { return dimmed_; }

    int heightForWidth(int width) const override;
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Page {
        int width = 0;
        double height = 0;
        std::vector<TypesetFormula> formulas;
        std::vector<double> baselines;
    };

    const Page& pageFor(int width) const;
    void forgetPages();

    std::vector<Entry> entries_;
    NumberFormat numbers_;
    bool smallFractions_ = false;
    bool dimmed_ = false;
    mutable std::vector<Page> pages_; ///< The last few: a layout tries several widths before it settles.
};

} // namespace zigzag
