#pragma once

#include "app/typeset/shaped_text.h"
#include "app/typeset/tagged_area.h"

#include <QPainterPath>

#include <vector>

namespace zigzag {

/// Ink and its extent, about the left end of a baseline. As on the screen, y grows downwards.
struct Box {
    struct PlacedText {
        std::shared_ptr<const ShapedText> text;
        QPointF origin;

        bool operator==(const PlacedText&) const = default;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    double overhang =
        0; ///< The part of `width` that a last italic letter leans into; a subscript tucks under it.
    std::vector<PlacedText> texts;
    std::vector<QRectF> rules;
    std::vector<QPainterPath> outlines;
    std::vector<TaggedArea> tags;

    bool operator==(const Box&) const = default;

    double height() const { return ascent + descent; }

    // Each of these grows the extent to hold what it adds.
    void place(const Box& other, QPointF origin);
    void append(const Box& other, double space = 0) { place(other, {width + space, 0}); }
    void addRule(const QRectF& rule);
    void addOutline(const QPainterPath& outline);

    /// With the colour of the painter's pen.
    void paint(QPainter& painter, QPointF origin) const;
};

Box textBox(const QString& text, Typeface face, double pixelSize);

} // namespace zigzag
