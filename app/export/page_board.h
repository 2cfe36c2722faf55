#pragma once

#include "app/paint/sheet_layout.h"
#include "app/scene/base/theme.h"

namespace zigzag {

struct PictureState;

/// The working of the focused run's step on a slide. Its type is as large as lets all of it fit, but never
/// below the theme's smallest; what does not fit then goes on further pages.
class PageBoard {
public:
    PageBoard(const PictureState& state, const QRectF& area);

    int pageCount() const { return static_cast<int>(pageTops_.size()); }
    double typeSize() const; ///< In pixels.
    void paint(QPainter& painter, int page) const;

private:
    double room() const;
    void fit(const Sheet& sheet);
    void paintHeading(QPainter& painter, int page) const;

    QRectF area_;
    Theme theme_;
    QColor colour_;
    QString runName_;
    QString stepName_;
    SheetLayout layout_;
    double width_ = 0; ///< Of the layout, which the painter scales to the area.
    std::vector<double> pageTops_;
};

} // namespace zigzag
