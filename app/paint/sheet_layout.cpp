#include "app/paint/sheet_layout.h"

#include "app/scene/base/theme.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace zigzag {
namespace {

// In sizes of the interface's font.
constexpr double leftMargin = 0.8;
constexpr double rightMargin =
    1.0; ///< A scroll bar fits in it, so that the lines stay as they are when it comes.
constexpr double lineIndent = 0.4;
constexpr double markWidth = 1.2;
constexpr double captionSize = 1.05;
constexpr double sentenceSize = 1.16;

} // namespace

SheetLayout::SheetLayout(const Sheet& sheet, const SheetMetrics& metrics) : metrics_(metrics) {
    for (const Sheet::Section& section : sheet.sections) {
        addSection(section, sheet.numbers);
    }
}

SheetLayout SheetLayout::inFewestPages(const Sheet& sheet, SheetMetrics metrics, double room) {
    SheetLayout usual(sheet, metrics);
    if (usual.height() <= room) {
        return usual;
    }
    metrics.mathScale = 1.04;
    SheetLayout tight(sheet, metrics);
    return tight.pageTops(room).size() < usual.pageTops(room).size() ? tight : usual;
}

void SheetLayout::spreadOver(double room) {
    const double share = (room - height_) / static_cast<double>(2 * sections_.size() + 1);
    const double padding = std::floor(std::clamp(share, 0.0, 0.4 * metrics_.textSize));
    double shift = 0;
    for (Section& section : sections_) {
        section.area.adjust(0, shift, 0, shift + 2 * padding);
        section.checkBox.translate(0, shift + padding);
        for (Piece& piece : section.pieces) {
            piece.origin.ry() += shift + padding;
            piece.top += shift + padding;
            piece.bottom += shift + padding;
        }
        shift += 2 * padding;
    }
    height_ += shift;
}

std::size_t SheetLayout::sectionsSharedWith(const SheetLayout& other) const {
    return std::mismatch(sections_.begin(), sections_.end(), other.sections_.begin(), other.sections_.end())
               .first -
           sections_.begin();
}

void SheetLayout::addSection(const Sheet::Section& section, const NumberFormat& numbers) {
    const double em = metrics_.textSize;
    const double top = height_;
    const bool hasCaption = !section.caption.isEmpty();
    sections_.push_back({.phase = section.phase});
    if (hasCaption) {
        const bool hasBox = metrics_.roomForCheckBoxes && section.overlay;
        height_ += 0.1 * em;
        const double baseline =
            addPiece(section.caption, {captionSize * em, numbers, true, metrics_.smallestType},
                     (leftMargin + (hasBox ? 1.4 : 0)) * em, Tone::Muted);
        sections_.back().checkBox = {leftMargin * em, baseline - 0.95 * em, metrics_.width - 2 * em,
                                     1.3 * em};
    }
    for (const Sheet::Line& line : section.lines) {
        addLine(line, numbers, (leftMargin + (hasCaption ? lineIndent : 0)) * em);
    }
    height_ = std::ceil(height_ + (hasCaption ? 0.35 : 0.15) * em);
    sections_.back().area = {0.3 * em, top, metrics_.width - 0.6 * em, height_ - top};
}

void SheetLayout::addLine(const Sheet::Line& line, const NumberFormat& numbers, double left) {
    const double em = metrics_.textSize;
    const TypeStyle style{(line.isSentence ? sentenceSize : metrics_.mathScale) * em, numbers,
                          line.isSentence, metrics_.smallestType};
    if (line.verdict == Verdict::None) {
        addPiece(line.formula, style, left, Tone::Ink);
        return;
    }
    const bool holds = line.verdict == Verdict::Holds;
    const Tone tone = holds ? Tone::Good : Tone::Bad;
    const double baseline =
        addPiece(line.formula, style, left + markWidth * em, line.isSentence ? tone : Tone::Ink);
    const TypesetFormula mark(formula::words(holds ? "✓" : "✗"), {sentenceSize * em});
    sections_.back().pieces.push_back(
        {mark, {left, baseline}, tone, sections_.back().pieces.back().top, height_});
}

/// Returns its baseline.
double SheetLayout::addPiece(const Formula& formula, const TypeStyle& style, double left, Tone tone) {
    const double em = style.pixelSize;
    const TypesetFormula set(formula, style, metrics_.width - left - rightMargin * metrics_.textSize);
    // Lines of plain text keep an even pitch, whatever letters they hold.
    const double baseline =
        std::round(height_ + (set.ascent() > em ? 0.28 : 0.22) * em + std::max(set.ascent(), 0.7 * em));
    const double lastLine = 1.2 * em * (set.lineCount() - 1);
    const double top = std::exchange(height_, baseline + std::max(set.descent(), lastLine + 0.2 * em));
    sections_.back().pieces.push_back({set, {left, baseline}, tone, top, height_});
    return baseline;
}

std::vector<TaggedArea> SheetLayout::symbolsOf(std::size_t section) const {
    std::vector<TaggedArea> symbols;
    for (const Piece& piece : sections_[section].pieces) {
        for (const TaggedArea& tag : piece.formula.tags()) {
            symbols.push_back({tag.area.translated(piece.origin), tag.symbolTag});
        }
    }
    return symbols;
}

std::vector<double> SheetLayout::pageTops(double room) const {
    std::vector<double> tops{0};
    for (const Section& section : sections_) {
        if (section.pieces.empty() || section.pieces.back().bottom - tops.back() <= room) {
            continue;
        }
        // A caption stays with its first line.
        const double opening = section.pieces[std::min<std::size_t>(1, section.pieces.size() - 1)].bottom;
        if (section.area.top() > tops.back() &&
            (section.area.height() <= room || opening - tops.back() > room)) {
            tops.push_back(section.area.top());
        }
        for (const Piece& piece : section.pieces) {
            if (piece.bottom - tops.back() > room &&
                piece.top > std::max(tops.back(), section.pieces.front().top)) {
                tops.push_back(piece.top);
            }
        }
    }
    return tops;
}

void SheetLayout::paint(QPainter& painter, const Piece& piece, const Theme& theme) {
    const std::array colours{theme.ink, theme.mutedInk, theme.good, theme.error};
    piece.formula.paint(painter, piece.origin, colours[static_cast<std::size_t>(piece.tone)]);
}

void SheetLayout::paint(QPainter& painter, std::size_t section, const Theme& theme) const {
    for (const Piece& piece : sections_[section].pieces) {
        paint(painter, piece, theme);
    }
}

void SheetLayout::paintBetween(QPainter& painter, double top, double bottom, const Theme& theme) const {
    for (const Section& section : sections_) {
        for (const Piece& piece : section.pieces) {
            if (piece.top >= top && piece.top < bottom) {
                paint(painter, piece, theme);
            }
        }
    }
}

} // namespace zigzag
