#include "app/typeset/constructs.h"

#include <QTransform>

#include <algorithm>

namespace zigzag {
namespace {

using Fence = Formula::Fence;

// In ems.
constexpr double axisHeight = 0.255; ///< Of the middle of a minus sign.
constexpr double ruleThickness = 0.055;
constexpr double xHeight = 0.45;
constexpr double digitHeight = 0.68;
constexpr double fenceReach = 0.43; ///< Of the font's own brackets, from the axis.

/// A left round bracket from −reach to reach: two arcs that are furthest apart in the middle.
QPainterPath crescent(double reach, double em) {
    const double depth = std::min(0.18 * em + 0.11 * reach, 0.42 * em);
    const double belly = std::min(0.075 * em + 0.012 * reach, 0.1 * em);
    const double tip = 0.03 * em;
    const double shoulder = std::max(0.5 * reach, reach - 1.1 * em);
    // A cubic gets three quarters of the way to its control points.
    const double outer = -depth / 3;
    const double inner = outer + (belly - tip / 4) * 4 / 3;
    QPainterPath path({depth, -reach});
    path.cubicTo({outer, -shoulder}, {outer, shoulder}, {depth, reach});
    path.lineTo(depth + tip, reach - tip);
    path.cubicTo({inner, shoulder}, {inner, -shoulder}, {depth + tip, tip - reach});
    path.closeSubpath();
    return path;
}

Box grownFence(Fence fence, Side side, double reach, double em) {
    const double rule = ruleThickness * em;
    const double margin = 0.1 * em;
    const QPainterPath curve = fence == Fence::Round ? crescent(reach, em) : QPainterPath();
    std::vector<QRectF> rules;
    double inkWidth = rule;
    if (fence == Fence::Round) {
        inkWidth = curve.boundingRect().right();
    } else {
        rules.emplace_back(0, -reach, rule, 2 * reach);
    }
    if (fence == Fence::Square) {
        inkWidth = 0.24 * em;
        rules.emplace_back(0, -reach, inkWidth, rule);
        rules.emplace_back(0, reach - rule, inkWidth, rule);
    } else if (fence == Fence::DoubleBars) {
        inkWidth = 0.18 * em + rule;
        rules.emplace_back(inkWidth - rule, -reach, rule, 2 * reach);
    }

    const bool curled = fence == Fence::Round || fence == Fence::Square;
    Box box{.width = margin + inkWidth + (curled ? 0.02 * em : margin)};
    const QTransform toPlace = side == Side::Left
                                   ? QTransform(1, 0, 0, 1, margin, -axisHeight * em)
                                   : QTransform(-1, 0, 0, 1, box.width - margin, -axisHeight * em);
    for (const QRectF& area : rules) {
        box.addRule(toPlace.mapRect(area));
    }
    if (!curve.isEmpty()) {
        box.addOutline(toPlace.map(curve));
    }
    return box;
}

} // namespace

Box fractionBox(const Box& numerator, const Box& denominator, double em, bool small) {
    const double rule = ruleThickness * em;
    const double axis = axisHeight * em;
    const double clearance = rule / 2 + (small ? 0.1 : 0.14) * em;
    const double rise = std::max((small ? 0.42 : 0.6) * em, axis + clearance + numerator.descent);
    const double drop = std::max((small ? 0.4 : 0.66) * em, denominator.ascent + clearance - axis);
    const double margin = 0.08 * em;
    const double barWidth = std::max(numerator.width, denominator.width) + 0.12 * em;

    Box box{.width = barWidth + 2 * margin};
    box.place(numerator, {(box.width - numerator.width) / 2, -rise});
    box.place(denominator, {(box.width - denominator.width) / 2, drop});
    box.addRule({margin, -axis - rule / 2, barWidth, rule});
    box.overhang = 0;
    return box;
}

Box scriptsBox(const Box& base, const Box& subscript, const Box& superscript, double em) {
    const bool hasSub = subscript.width > 0;
    const bool hasSup = superscript.width > 0;
    // On a tall base the scripts hang from its corners.
    double rise = std::max({0.39 * em, base.ascent - 0.32 * em, superscript.descent + xHeight * em / 4});
    double drop = std::max(
        {(hasSup ? 0.26 : 0.19) * em, base.descent - 0.04 * em, subscript.ascent - 0.8 * xHeight * em});
    if (hasSub && hasSup) {
        const double lacking = 0.16 * em - (rise - superscript.descent) - (drop - subscript.ascent);
        rise += std::max(0.0, lacking / 2);
        drop += std::max(0.0, lacking / 2);
    }
    Box box = base;
    if (hasSub) {
        box.place(subscript, {base.width - base.overhang, drop});
    }
    if (hasSup) {
        box.place(superscript, {base.width + 0.03 * em, -rise});
    }
    box.width += 0.04 * em;
    box.overhang = 0;
    return box;
}

Box rootBox(const Box& inside, double em) {
    const double rule = ruleThickness * em;
    const double top = -std::max(inside.ascent, 0.55 * em) - 0.15 * em - rule;
    const double bottom = std::max(inside.descent, 0.08 * em) + 0.06 * em;
    const double hook = bottom - std::min(0.5 * (bottom - top), 0.8 * em);
    const double foot = 0.38 * em;
    const double corner = std::min(0.56 * em + 0.12 * (bottom - top), 0.9 * em);
    const double end = corner + inside.width + 0.12 * em;

    // The bar is part of the outline, so that the joint stays whole at any scale.
    QPainterPath sign;
    sign.addPolygon(QPolygonF({{0.05 * em, hook + 0.09 * em},
                               {0.2 * em, hook},
                               {foot + 0.01 * em, bottom - 0.17 * em},
                               {corner - 0.04 * em, top},
                               {end, top},
                               {end, top + rule},
                               {corner, top + rule},
                               {foot + 0.01 * em, bottom},
                               {foot - 0.03 * em, bottom},
                               {0.13 * em, hook + 0.09 * em},
                               {0.065 * em, hook + 0.12 * em}}));
    sign.closeSubpath();
    Box box{.width = end + 0.05 * em};
    box.addOutline(sign);
    box.place(inside, {corner + 0.05 * em, 0});
    box.overhang = 0;
    return box;
}

Box tableBox(const std::vector<Box>& cells, const std::vector<bool>& centred, std::size_t columns,
             double em) {
    const std::size_t rows = (cells.size() + columns - 1) / columns;
    std::vector<double> widths(columns, 0);
    std::vector<double> ascents(rows, digitHeight * em);
    std::vector<double> descents(rows, 0.08 * em);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        widths[i % columns] = std::max(widths[i % columns], cells[i].width);
        ascents[i / columns] = std::max(ascents[i / columns], cells[i].ascent);
        descents[i / columns] = std::max(descents[i / columns], cells[i].descent);
    }

    const double margin = 0.14 * em;
    const double rowGap = 0.4 * em;
    Box grid;
    double y = margin - rowGap;
    for (std::size_t row = 0; row < rows; ++row) {
        y += rowGap + ascents[row];
        double x = margin;
        for (std::size_t i = row * columns; i < std::min(cells.size(), (row + 1) * columns); ++i) {
            const double slack = widths[i % columns] - cells[i].width;
            grid.place(cells[i], {x + (centred[i] ? slack / 2 : slack), y});
            x += widths[i % columns] + 0.8 * em;
        }
        y += descents[row];
    }
    grid.descent = std::max(0.0, y + margin);

    Box box{.width = grid.width + margin};
    box.place(grid, {0, -grid.descent / 2 - axisHeight * em});
    box.overhang = 0;
    return box;
}

Box fenceBox(Fence fence, Side side, const Box& inside, double em) {
    const double needed = std::max(inside.ascent - axisHeight * em, inside.descent + axisHeight * em);
    // As in print, a script may stick out of ordinary brackets a little.
    const bool ordinary = needed <= 1.5 * fenceReach * em;
    if (ordinary && fence == Fence::Round) {
        return textBox(side == Side::Left ? "(" : ")", Typeface::Upright, em);
    }
    if (ordinary && fence == Fence::Square) {
        return textBox(side == Side::Left ? "[" : "]", Typeface::Upright, em);
    }
    return grownFence(fence, side, ordinary ? 1.15 * fenceReach * em : needed + 0.04 * em, em);
}

Box fencedBox(Fence fence, const Box& inside, double em) {
    Box box = fenceBox(fence, Side::Left, inside, em);
    box.append(inside);
    box.append(fenceBox(fence, Side::Right, inside, em));
    return box;
}

} // namespace zigzag
