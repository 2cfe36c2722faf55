#include "app/typeset/typeset.h"

#include "app/typeset/line_breaks.h"
#include "app/words/language.h"

#include <QCache>
#include <QGuiApplication>
#include <QPainter>

#include <algorithm>

namespace zigzag {
namespace {

std::size_t hashOf(const Formula& formula, std::size_t seed) {
    seed = qHashMulti(seed, static_cast<int>(formula.kind), std::hash<std::string>()(formula.text),
                      formula.kind == Formula::Kind::Value ? formula.value.toDouble() : 0);
    for (const Formula& child : formula.children) {
        seed = hashOf(child, seed);
    }
    return seed;
}

} // namespace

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

    Layout(const Formula& formula, const TypeStyle& style, std::optional<double> maxWidth) {
        if (!maxWidth) {
            addLine(joinAtoms(setAtoms(formula, style)), 0, 1, style.pixelSize);
            return;
        }
        const std::vector<Atom> atoms = setAtoms(formula, style, *maxWidth);
        for (const LineRange& line : breakLines(atoms, *maxWidth, style.pixelSize)) {
            Box box = joinAtoms(std::span(atoms).subspan(line.begin, line.end - line.begin));
            const double scale = box.width > *maxWidth ? *maxWidth / box.width : 1;
            addLine(std::move(box), line.indent, scale, style.pixelSize);
        }
        width = std::min(width, *maxWidth); // Against rounding.
    }

    qsizetype pieceCount() const {
        qsizetype count = 1;
        for (const Line& line : lines) {
            count += std::ssize(line.box.texts);
        }
        return count;
    }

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

/// Most formulas of a frame were also in the last one, so the recent layouts are kept.
struct TypesetFormula::Memory {
    struct Setting {
        TypeStyle style;
        std::optional<double> maxWidth;
        QFont interfaceFont = QGuiApplication::font();
        QChar mark = decimalMark();

        bool operator==(const Setting&) const = default;
    };
    struct Entry {
        Formula formula;
        Setting setting;
        std::shared_ptr<const Layout> layout;
    };

    static std::shared_ptr<const Layout> layoutOf(const Formula& formula, const Setting& setting) {
        static QCache<std::size_t, Entry> recent(6000);
        // Fonts must not outlive the application.
        [[maybe_unused]] static const bool registered = (qAddPostRoutine([] { recent.clear(); }), true);
        const std::size_t key =
            hashOf(formula, qHashMulti(0, setting.style.pixelSize, setting.maxWidth.value_or(0)));
        if (const Entry* known = recent.object(key);
            known && known->setting == setting && known->formula == formula) {
            return known->layout;
        }
        auto layout = std::make_shared<const Layout>(formula, setting.style, setting.maxWidth);
        recent.insert(key, new Entry{formula, setting, layout}, layout->pieceCount());
        return layout;
    }
};

TypesetFormula::TypesetFormula(const Formula& formula, const TypeStyle& style)
    : layout_(Memory::layoutOf(formula, {style})) {}

TypesetFormula::TypesetFormula(const Formula& formula, const TypeStyle& style, double maxWidth)
    : layout_(Memory::layoutOf(formula, {style, std::max(maxWidth, 1.0)})) {}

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
