#include "app/typeset/shaped_text.h"

#include <QCache>
#include <QGuiApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QRawFont>
#include <QTextLayout>

#include <algorithm>

namespace zigzag {
namespace {

using TextKey = std::pair<QString, QFont>;

struct Caches {
    QHash<std::pair<int, int>, QFont> mathFonts;
    QCache<TextKey, std::shared_ptr<const ShapedText>> texts{4000};
};

Caches& caches() {
    static Caches instance;
    // Fonts must not outlive the application.
    [[maybe_unused]] static const bool registered = [] {
        qAddPostRoutine([] {
            instance.texts.clear();
            instance.mathFonts.clear();
        });
        return true;
    }();
    return instance;
}

QFont unhinted(QFont font, int pixelSize) {
    font.setPixelSize(pixelSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QFont mathFont(Typeface face) {
    QFont font({"STIXGeneral", "STIX Two Text", "STIX", "Cambria", "Times New Roman"});
    font.setStyleHint(QFont::Serif);
    font.setWeight(QFont::Normal);
    font.setItalic(face == Typeface::Italic);
    return font;
}

QRectF inkOf(const QList<QGlyphRun>& runs) {
    QRectF ink;
    for (const QGlyphRun& run : runs) {
        const QRawFont font = run.rawFont();
        const QList<quint32> glyphs = run.glyphIndexes();
        const QList<QPointF> positions = run.positions();
        for (qsizetype i = 0; i < glyphs.size(); ++i) {
            ink |= font.pathForGlyph(glyphs[i]).controlPointRect().translated(positions[i]);
        }
    }
    return ink;
}

ShapedText shape(const QString& text, const QFont& font) {
    QTextLayout layout(text, font);
    QTextOption option;
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    option.setWrapMode(QTextOption::NoWrap);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();

    ShapedText shaped{text, font, layout.glyphRuns(), line.ascent(), line.naturalTextWidth()};
    if (const QRectF ink = inkOf(shaped.glyphs); !ink.isNull()) {
        shaped.ink = ink.translated(0, -line.ascent());
    }
    return shaped;
}

} // namespace

QFont typeFont(Typeface face, double pixelSize) {
    const int size = std::max(1, qRound(pixelSize));
    if (face == Typeface::Interface) {
        return unhinted(QGuiApplication::font(), size);
    }
    auto& fonts = caches().mathFonts;
    const std::pair key(static_cast<int>(face), size);
    const auto found = fonts.constFind(key);
    return found != fonts.constEnd() ? *found : *fonts.insert(key, unhinted(mathFont(face), size));
}

void ShapedText::paint(QPainter& painter, QPointF origin) const {
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        for (const QGlyphRun& run : glyphs) {
            painter.drawGlyphRun(origin - QPointF(0, glyphBaseline), run);
        }
    } else {
        // Bare glyphs would reach an SVG or PDF file without their characters.
        painter.setFont(font);
        painter.drawText(origin, text);
    }
}

std::shared_ptr<const ShapedText> shapeText(const QString& text, Typeface face, double pixelSize) {
    const TextKey key(text, typeFont(face, pixelSize));
    auto& texts = caches().texts;
    if (const auto* known = texts.object(key)) {
        return *known;
    }
    auto shaped = std::make_shared<const ShapedText>(shape(text, key.second));
    texts.insert(key, new std::shared_ptr(shaped));
    return shaped;
}

} // namespace zigzag
