#pragma once

#include <QFont>
#include <QGlyphRun>
#include <QList>
#include <QRectF>

#include <memory>

class QPainter;

namespace zigzag {

enum class Typeface { Italic, Upright, Interface };

/// The STIX font, or the nearest that is installed. It is unhinted, so that a layout holds at every scale.
QFont typeFont(Typeface face, double pixelSize);

/// A run of text in one font, turned into glyphs once. Its origin is the left end of its baseline.
struct ShapedText {
    QString text;
    QFont font;
    QList<QGlyphRun> glyphs;
    double glyphBaseline = 0; ///< How far below their own origin `glyphs` have their baseline.
    double advance = 0;
    QRectF ink;

    /// With the painter's pen.
    void paint(QPainter& painter, QPointF origin) const;
};

/// Shaping is slow and formulas repeat themselves, so the recent results are kept. Main thread only.
std::shared_ptr<const ShapedText> shapeText(const QString& text, Typeface face, double pixelSize);

} // namespace zigzag
