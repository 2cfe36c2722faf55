#include "app/typeset/box.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

void include(Box& box, const QRectF& area) {
    box.width = std::max(box.width, area.right());
    box.ascent = std::max(box.ascent, -area.top());
    box.descent = std::max(box.descent, area.bottom());
}

/// The nearest rectangle of whole device pixels, so that a thin rule is black and not a grey smear.
QRectF snapped(const QRectF& rule, const QTransform& toDevice) {
    const QRectF exact = toDevice.mapRect(rule);
    const auto snap = [](double from, double length) {
        const double whole = std::max(1.0, std::round(length));
        return std::pair(std::round(from + (length - whole) / 2), whole);
    };
    const auto [left, width] = snap(exact.left(), exact.width());
    const auto [top, height] = snap(exact.top(), exact.height());
    return toDevice.inverted().mapRect(QRectF(left, top, width, height));
}

} // namespace

void Box::place(const Box& other, QPointF origin) {
    for (const PlacedText& placed : other.texts) {
        texts.push_back({placed.text, placed.origin + origin});
    }
    for (const QRectF& rule : other.rules) {
        rules.push_back(rule.translated(origin));
    }
    for (const QPainterPath& outline : other.outlines) {
        outlines.push_back(outline.translated(origin));
    }
    for (const TaggedArea& tag : other.tags) {
        tags.push_back({tag.area.translated(origin), tag.symbolTag});
    }
    include(*this, QRectF(0, -other.ascent, other.width, other.height()).translated(origin));
    overhang = other.overhang;
}

void Box::addRule(const QRectF& rule) {
    rules.push_back(rule);
    include(*this, rule);
}

void Box::addOutline(const QPainterPath& outline) {
    outlines.push_back(outline);
    include(*this, outline.boundingRect());
}

void Box::paint(QPainter& painter, QPointF origin) const {
    const QTransform toDevice = painter.deviceTransform();
    const bool onPixels =
        painter.paintEngine()->type() == QPaintEngine::Raster && toDevice.type() <= QTransform::TxScale;
    if (onPixels) {
        // Glyphs sit on whole rows of pixels. With the baseline on one too, they all round the same way
        // wherever the formula is.
        const double row = toDevice.map(origin).y();
        origin.ry() += (std::round(row) - row) / toDevice.m22();
    }
    for (const PlacedText& placed : texts) {
        placed.text->paint(painter, origin + placed.origin);
    }
    const QColor colour = painter.pen().color();
    for (const QRectF& rule : rules) {
        const QRectF area = rule.translated(origin);
        painter.fillRect(onPixels ? snapped(area, toDevice) : area, colour);
    }
    for (const QPainterPath& outline : outlines) {
        painter.fillPath(outline.translated(origin), colour);
    }
}

Box textBox(const QString& text, Typeface face, double pixelSize) {
    Box box;
    if (text.isEmpty()) {
        return box;
    }
    const auto shaped = shapeText(text, face, pixelSize);
    // An italic f reaches out of its cell on both sides.
    const double lead = std::max(0.0, -shaped->ink.left());
    box.texts.push_back({shaped, {lead, 0}});
    box.overhang = std::max(0.0, shaped->ink.right() - shaped->advance);
    box.width = lead + shaped->advance + box.overhang;
    include(box, shaped->ink);
    return box;
}

} // namespace zigzag
