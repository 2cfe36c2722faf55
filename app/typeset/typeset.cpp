#include "app/typeset/typeset.h"

#include "app/typeset/line_breaks.h"

#include <QPainter>

#include <algorithm>

namespace zigzag {

struct TypesetFormula::Layout {
    struct Line {
        Box box;
        QPointF origin;
        double scale = 1;

        bool operator==(const Line&) const = default;
    };

    std::vector<Line> lines;
    double width = 0;
    double ascent = 0;
    double descent = 0;

    void addLine(Box box, double indent, double scale, double em) {
        double baseline = 0;
        if (lines.empty()) {
            ascent = box.ascent * scale;
        } else {
            baseline = std::max(lines.back().origin.y() + 1.2 * em, descent + 0.3 * em + box.ascent * scale);
        }
        width = std::max(width, indent + box.width * scale);
        descent = baseline + box.descent * scale;
        lines.push_back({std::move(box), {indent, baseline}, scale});
    }
};

TypesetFormula::TypesetFormula(const Formula& formula, const TypeStyle& style) {
    auto layout = std::make_shared<Layout>();
    layout->addLine(joinAtoms(setAtoms(formula, style)), 0, 1, style.pixelSize);
    layout_ = std::move(layout);
}

TypesetFormula::TypesetFormula(const Formula& formula, const TypeStyle& style, double maxWidth) {
    maxWidth = std::max(maxWidth, 1.0);
    const std::vector<Atom> atoms = setAtoms(formula, style, maxWidth);
    auto layout = std::make_shared<Layout>();
    for (const LineRange& line : breakLines(atoms, maxWidth, style.pixelSize)) {
        Box box = joinAtoms(std::span(atoms).subspan(line.begin, line.end - line.begin));
        const double scale = box.width > maxWidth ? maxWidth / box.width : 1;
        layout->addLine(std::move(box), line.indent, scale, style.pixelSize);
    }
    layout->width = std::min(layout->width, maxWidth); // Against rounding.
    layout_ = std::move(layout);
}

bool TypesetFormula::operator==(const TypesetFormula& other) const {
    return layout_ == other.layout_ || (layout_ && other.layout_ && layout_->lines == other.layout_->lines);
}

double TypesetFormula::width() const {
    return layout_ ? layout_->width : 0;
}

double TypesetFormula::ascent() const {
    return layout_ ? layout_->ascent : 0;
}

double TypesetFormula::descent() const {
    return layout_ ? layout_->descent : 0;
}

int TypesetFormula::lineCount() const {
    return layout_ ? static_cast<int>(layout_->lines.size()) : 0;
}

std::vector<TaggedArea> TypesetFormula::tags() const {
    std::vector<TaggedArea> all;
    for (int i = 0; i < lineCount(); ++i) {
        const Layout::Line& line = layout_->lines[i];
        for (const TaggedArea& tag : line.box.tags) {
            all.push_back({{line.origin + tag.area.topLeft() * line.scale, tag.area.size() * line.scale},
                           tag.symbolTag});
        }
    }
    return all;
}

void TypesetFormula::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    if (!layout_ || !painter.isActive()) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour);
    for (const Layout::Line& line : layout_->lines) {
        if (line.scale == 1) {
            line.box.paint(painter, origin + line.origin);
            continue;
        }
        painter.save();
        painter.translate(origin + line.origin);
        painter.scale(line.scale, line.scale);
        line.box.paint(painter, {});
        painter.restore();
    }
    painter.restore();
}

} // namespace zigzag
