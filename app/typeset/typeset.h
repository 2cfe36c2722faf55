#pragma once

#include "app/typeset/tagged_area.h"
#include "app/words/number_format.h"
#include "core/formula/formula.h"

#include <QColor>
#include <QPointF>

#include <memory>

class QPainter;

namespace zigzag {

struct TypeStyle {
    double pixelSize = 18;
    NumberFormat numbers;
    bool smallFractions = false; ///< As in running text, where a fraction must not push the lines apart.
    double smallestWords = 0;    ///< In pixels. Words are otherwise set a little smaller than mathematics.

    bool operator==(const TypeStyle&) const = default;
};

/// A formula laid out, ready to be painted any number of times. It is cheap to copy. Like the fonts that it
/// holds, it belongs to the main thread.
class TypesetFormula {
public:
    TypesetFormula() = default;
    /// On one line.
    TypesetFormula(const Formula& formula, const TypeStyle& style);
    /// Broken into lines, and shrunk where that is not enough, so that it is never wider than `maxWidth`. The
    /// baseline is that of the first line.
    TypesetFormula(const Formula& formula, const TypeStyle& style, double maxWidth);

    /// If so, both give the same pixels.
    bool operator==(const TypesetFormula& other) const;

    double width() const;
    double ascent() const;  ///< Of the ink, above the baseline.
    double descent() const; ///< Of the ink, below it.
    int lineCount() const;
    /// About the left end of the baseline.
    std::vector<TaggedArea> tags() const;

    /// Draws with real text, so that it stays text in SVG and PDF. `origin` is the left end of the baseline.
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;

private:
    struct Layout;
    struct Memory;
    std::shared_ptr<const Layout> layout_;
};

} // namespace zigzag
