#pragma once

#include "app/paint/sheet_layout.h"

#include <QAbstractScrollArea>

namespace zigzag {

struct Workspace;

/// Shows a sheet, and tells the workspace which symbol the mouse is on. A long one scrolls or, in a
/// presentation, turns pages.
class SheetView : public QAbstractScrollArea {
    Q_OBJECT

public:
    struct Emphasis {
        std::optional<Phase> lit;      ///< Has a band behind it, and is scrolled into view.
        std::optional<Phase> revealed; ///< The later phases are not shown yet.
        QColor colour;
        bool showsEnd = false; ///< What follows the lit lines is scrolled into view with them.

        bool operator==(const Emphasis&) const = default;
    };

    SheetView(Workspace& workspace, const QString& name, QWidget* parent = nullptr);

    SheetMetrics metrics(double mathScale) const;
    void showSheet(const Sheet& sheet, SheetLayout layout, const Emphasis& emphasis);
    const SheetLayout& sheetLayout() const { return layout_; }
    /// The symbols on show, in the coordinates of the viewport.
    std::vector<TaggedArea> symbols() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    bool isRevealed(std::size_t section) const;
    QRectF litArea() const;
    void cutIntoPages(bool isNew);
    /// The part of the sheet that is on the present page; all of it if there are no pages.
    QRectF pageArea() const;
    void fitScrollBar();
    void dimOnError();
    void pointAt(std::optional<QPointF> place);

    Workspace& workspace_;
    SheetLayout layout_;
    Emphasis emphasis_;
    std::vector<double> pageTops_; ///< Empty unless it has pages.
    std::optional<QPointF> mouse_;
    bool isDimmed_ = false;
};

} // namespace zigzag
