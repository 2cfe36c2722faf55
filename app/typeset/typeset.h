#pragma once

#include "app/words/number_format.h"
#include "core/working/formula.h"

#include <QColor>
#include <QPointF>

#include <memory>

class QPainter;

namespace zigzag {

struct TypeStyle {
    double pixelSize = 18;
    NumberFormat numbers;
};

/// A formula laid out on one line, ready to be painted any number of times. It is cheap to copy.
class TypesetFormula {
public:
    TypesetFormula() = default;
    TypesetFormula(const Formula& formula, const TypeStyle& style);

    double width() const;
    double ascent() const;  ///< Of the ink, above the baseline.
    double descent() const; ///< Of the ink, below it.

    /// Draws with real text, so that it stays text in SVG and PDF. `origin` is the left end of the baseline.
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;

private:
    struct Layout;
    std::shared_ptr<const Layout> layout_;
};

} // namespace zigzag
