#pragma once

#include <QColor>
#include <QSize>

#include <cstddef>
#include <utility>
#include <vector>

namespace zigzag {

struct Solution;
enum class RunLook;

enum class MarkerShape { Circle, Square, Diamond, Triangle, TriangleDown, Star, Plus, Cross, Bowtie };

/// How one run looks, in every view.
struct RunStyle {
    QColor colour;
    MarkerShape marker = MarkerShape::Circle;

    bool operator==(const RunStyle&) const = default;
};

/// Every colour of the window and of the pictures. The runs' are from the Okabe–Ito palette.
struct Theme {
    QColor paper{0xff, 0xff, 0xff};
    QColor panel{0xf4, 0xf5, 0xf7};
    QColor board{0xfb, 0xfa, 0xf6};
    QColor border{0xcf, 0xd5, 0xdc};
    QColor ink{0x1b, 0x24, 0x30};
    QColor mutedInk{0x56, 0x61, 0x70};
    QColor accent{0x00, 0x72, 0xb2};
    QColor good{0x00, 0x7a, 0x59};
    QColor warning{0x9a, 0x5b, 0x00};
    QColor error{0xc0, 0x26, 0x1d};
    QColor glow{0xf0, 0xe4, 0x42}; ///< Behind what is pointed at.
    QColor levelLine{0x8a, 0x9b, 0xb2};
    QColor lowGround{0xc9, 0xda, 0xee}; ///< The tint of the lowest band of f.
    QColor highGround{0xf5, 0xf9, 0xfd};
    QColor slowGround{0xa8, 0x8c, 0xcc}; ///< The starts that need the most steps.
    QColor region{0x00, 0x9e, 0x73};
    QColor wall{0x4d, 0x5a, 0x6b};
    QColor blockingWall{0xc2, 0x55, 0x93};
    double magnification = 1; ///< Of the type, lines and markers of a picture.
    double smallestType = 0;  ///< In pixels, for what a room must be able to read.

    /// The members' own values are the light theme.
    static Theme dark();
    bool isDark() const { return paper.lightness() < ink.lightness(); }
    bool operator==(const Theme&) const = default;

    /// Each colour with the name of its member, for the files that name their colours.
    std::vector<std::pair<const char*, QColor>> namedColours() const;

    RunStyle styleOf(RunLook look) const;
    /// A run has its method's usual look if no earlier run has taken that, and otherwise the next spare one.
    RunStyle runStyle(const Solution& solution, std::size_t run) const;
};

/// The least size of type, in pixels, that the back row can read on a screen or a slide of this size.
double smallestLegibleType(QSize screen);

/// `from` moved by `amount` (0 to 1) towards `to`.
QColor blend(const QColor& from, const QColor& to, double amount);

} // namespace zigzag
