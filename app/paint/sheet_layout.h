#pragma once

#include "app/typeset/typeset.h"
#include "app/words/sheet.h"

#include <QRectF>

namespace zigzag {

struct Theme;

struct SheetMetrics {
    double width = 0;
    double textSize = 15; ///< The pixel size of the interface's font.
    double mathScale = 1.2;
    bool roomForCheckBoxes = false; ///< Before the caption of each section that has an overlay.
    double smallestType = 0;        ///< No caption is set smaller.
};

/// A sheet set to a width, from y = 0 downwards.
class SheetLayout {
public:
    SheetLayout() = default;
    SheetLayout(const Sheet& sheet, const SheetMetrics& metrics);

    /// For pages of this height. The mathematics is no larger than the words, if that saves a page.
    static SheetLayout inFewestPages(const Sheet& sheet, SheetMetrics metrics, double room);

    /// Shares some of the room that is left over among the sections.
    void spreadOver(double room);

    double height() const { return height_; }
    std::size_t sectionCount() const { return sections_.size(); }
    std::optional<Phase> phaseOf(std::size_t section) const { return sections_[section].phase; }
    QRectF areaOf(std::size_t section) const { return sections_[section].area; }
    QRectF checkBoxOf(std::size_t section) const { return sections_[section].checkBox; }
    /// The symbols of a section that stand for something in the picture.
    std::vector<TaggedArea> symbolsOf(std::size_t section) const;

    /// How many of the first sections are the same in both.
    std::size_t sectionsSharedWith(const SheetLayout& other) const;

    /// Where each page begins, if none may be higher than `room`. A section is split only if it fits no page.
    std::vector<double> pageTops(double room) const;
    double textSize() const { return metrics_.textSize; }

    void paint(QPainter& painter, std::size_t section, const Theme& theme) const;
    /// The lines that begin from `top` on and above `bottom`.
    void paintBetween(QPainter& painter, double top, double bottom, const Theme& theme) const;

private:
    enum class Tone { Ink, Muted, Good, Bad };
    struct Piece {
        TypesetFormula formula;
        QPointF origin;
        Tone tone = Tone::Ink;
        double top = 0;
        double bottom = 0;

        bool operator==(const Piece&) const = default;
    };
    struct Section {
        std::vector<Piece> pieces;
        std::optional<Phase> phase;
        QRectF area;
        QRectF checkBox;

        bool operator==(const Section&) const = default;
    };

    void addSection(const Sheet::Section& section, const NumberFormat& numbers);
    void addLine(const Sheet::Line& line, const NumberFormat& numbers, double left);
    static void paint(QPainter& painter, const Piece& piece, const Theme& theme);
    double addPiece(const Formula& formula, const TypeStyle& style, double left, Tone tone);

    SheetMetrics metrics_;
    std::vector<Section> sections_;
    double height_ = 0;
};

} // namespace zigzag
