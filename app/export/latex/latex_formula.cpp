#include "app/export/latex/latex_formula.h"

#include "app/export/latex/latex_characters.h"
#include "app/words/in_language.h"
#include "app/words/language.h"
#include "core/formula/row_parts.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>
#include <numeric>

namespace zigzag {
namespace {

using Kind = Formula::Kind;

/// LaTeX source, with a generous guess at how many ems wide it prints.
struct Source {
    QString text;
    double width = 0;
    bool isTall = false;

    Source& operator+=(const Source& other) {
        text += other.text;
        width += other.width;
        isTall = isTall || other.isTall;
        return *this;
    }
};

constexpr double letterWidth = 0.56;

bool isSeparator(const Formula& formula) {
    return isOperator(formula, ",;");
}

class Writer {
public:
    explicit Writer(const NumberFormat& format) : format_(format) {}

    Source write(const Formula& formula) const {
        const QString text = QString::fromStdString(formula.text);
        switch (formula.kind) {
        case Kind::Row:
            break;
        case Kind::Symbol:
            return {text.size() > 2 ? "\\mathit{" + latexMath(text) + u'}' : latexMath(text),
                    0.7 * text.size()};
        case Kind::Upright:
            return upright(text);
        case Kind::Words:
            return {"\\text{" + latexText(text) + u'}', letterWidth * text.size()};
        case Kind::Operator:
            return text == u" " ? Source{"\\qquad ", 2}
                                : Source{latexMath(text), isSeparator(formula) ? 0.5 : 1.35};
        case Kind::Value:
            return number(formula.value);
        case Kind::Fraction:
            return quotient(slashed(formula.children[0]), slashed(formula.children[1]));
        case Kind::Scripts:
            return scripts(formula);
        case Kind::Fenced:
            return fenced(formula);
        case Kind::Root: {
            const Source inside = write(formula.children[0]);
            return {"\\sqrt{" + inside.text + u'}', inside.width + 1, inside.isTall};
        }
        case Kind::Table:
            return table(formula);
        }
        Source row;
        for (const Formula& child : formula.children) {
            row += write(child);
        }
        return row;
    }

private:
    static Source upright(const QString& text) {
        const bool isName = text.size() > 1 && text[0].isLetter();
        const QString command = isName ? "\\operatorname{%1}" : text == u"T" ? "\\mathrm{%1}" : "%1";
        return {command.arg(latexMath(text)), text.size() == 1 ? 0.8 : letterWidth * text.size()};
    }

    static Source quotient(const Source& above, const Source& below) {
        return {"\\frac{" + above.text + "}{" + below.text + u'}', std::max(above.width, below.width) + 0.3,
                true};
    }

    static Source digits(const QString& text) {
        return {latexMath(text).replace(QStringLiteral("10{}"), QStringLiteral("10")),
                0.5 * text.size() + 0.3 * text.count(u'−') + 0.7 * text.count(u'×')};
    }

    Source number(const Number& value) const {
        const auto parts = shortFraction(value, format_);
        if (!parts) {
            return digits(formatNumber(value, format_));
        }
        Source result = digits(value.sign() < 0 ? "−" : "");
        return result += quotient(digits(parts->numerator), digits(parts->denominator));
    }

    /// Where a stacked fraction would be too tall.
    Source slashed(const Formula& formula) const {
        return formula.kind == Kind::Value ? digits(formatNumber(formula.value, format_)) : write(formula);
    }

    Source scripts(const Formula& formula) const {
        const Formula& base = formula.children[0];
        const bool compound = base.kind == Kind::Value && (base.value.sign() < 0 || !base.value.isInteger());
        Source result = write(compound ? formula::fenced(base) : base);
        if (base.kind != Kind::Symbol && base.kind != Kind::Upright) {
            result.text = u'{' + result.text + u'}';
        }
        const Source below = slashed(formula.children[1]);
        const Source above = slashed(formula.children[2]);
        result.text += below.text.isEmpty() ? QString() : "_{" + below.text + u'}';
        result.text += above.text.isEmpty() ? QString() : "^{" + above.text + u'}';
        result.width += 0.65 * std::max(below.width, above.width);
        return result;
    }

    Source fenced(const Formula& formula) const {
        static constexpr std::array opening{"(", "[", "\\lvert ", "\\lVert "};
        static constexpr std::array closing{")", "]", "\\rvert ", "\\rVert "};
        static constexpr std::array environments{"pmatrix", "bmatrix", "vmatrix", "Vmatrix"};
        const auto kind = static_cast<std::size_t>(formula.fence);
        if (formula.children[0].kind == Kind::Table) {
            return table(formula.children[0], environments[kind]);
        }
        const Source inside = write(formula.children[0]);
        const QString pattern = inside.isTall ? "\\left%1%2\\right%3" : "%1%2%3";
        return {pattern.arg(opening[kind], inside.text, closing[kind]),
                inside.width + (inside.isTall ? 1.6 : 0.9), inside.isTall};
    }

    /// Without brackets it is a table with headings, which are ruled off.
    Source table(const Formula& formula, const char* environment = nullptr) const {
        const std::size_t columns = std::max(1, formula.columns);
        std::vector<double> widths(columns);
        QString body;
        for (std::size_t i = 0; i < formula.children.size(); ++i) {
            const Source cell = slashed(formula.children[i]);
            const char* separator = i % columns != 0               ? " & "
                                    : i == columns && !environment ? R"( \\ \hline )"
                                                                   : " \\\\ ";
            body += (i == 0 ? "" : separator) + cell.text;
            widths[i % columns] = std::max(widths[i % columns], cell.width + 1);
        }
        const QString name = environment ? environment : "array";
        const QString layout = environment ? QString() : "[t]{c|" + QString(columns - 1, u'c') + u'}';
        return {QStringLiteral("\\begin{%1}%2 %3 \\end{%1}").arg(name, layout, body),
                std::accumulate(widths.begin(), widths.end(), 0.8), true};
    }

    NumberFormat format_;
};

/// Breaks a formula before a relation or between statements if it can, and else before + or − or after a
/// comma.
class LineBreaker {
public:
    LineBreaker(const NumberFormat& format, double width) : writer_(format), width_(width) {}

    QString display(const Formula& formula) {
        collect(formula);
        // The first clause stands left of the alignment if it is short, and a relation follows it.
        const bool hangs = clauses_.size() > 1 && clauses_[1].isRelation && clauses_[0].width() < width_ / 4;
        const Source left = hangs ? clauses_[0].terms.front() : Source();
        if (hangs) {
            clauses_[0].terms.erase(clauses_[0].terms.begin());
        }
        room_ = width_ - left.width;
        std::for_each(clauses_.begin(), clauses_.end(), [this](const Clause& clause) { place(clause); });
        if (lines_.size() == 1) {
            return "$\\displaystyle " + left.text + lines_.front().text + u'$';
        }
        QStringList rows;
        for (const Source& line : lines_) {
            rows << u'&' + line.text;
        }
        return "$\\begin{aligned}[t] " + left.text + rows.join(QStringLiteral(" \\\\\n  ")) +
               " \\end{aligned}$";
    }

private:
    /// What stands between two relations or gaps, in the pieces that it may be broken into.
    struct Clause {
        std::vector<Source> terms{Source()};
        bool isRelation = false;
        bool followsGap = false;

        double width() const {
            return std::accumulate(terms.begin(), terms.end(), 0.0,
                                   [](double sum, const Source& term) { return sum + term.width; });
        }
    };

    void collect(const Formula& formula) {
        if (formula.kind == Kind::Row) {
            std::for_each(formula.children.begin(), formula.children.end(),
                          [this](const Formula& child) { collect(child); });
            return;
        }
        if (isOperator(formula, " ")) {
            clauses_.push_back({.followsGap = true});
            return;
        }
        const Source source = writer_.write(formula);
        if (formula.kind == Kind::Fenced && formula.fence == Formula::Fence::Round &&
            source.width > 0.7 * width_) {
            clauses_.back().terms.back() += {"\\Bigl(", 0.6};
            collect(formula.children[0]);
            clauses_.back().terms.back() += {"\\Bigr)", 0.6};
            return;
        }
        if (isRelation(formula)) {
            clauses_.push_back({.isRelation = true});
        } else if (isOperator(formula, "+−") && clauses_.back().terms.back().width > 1.4) {
            clauses_.back().terms.emplace_back();
        }
        clauses_.back().terms.back() += source;
        if (isSeparator(formula)) {
            clauses_.back().terms.emplace_back();
        }
    }

    void place(const Clause& clause) {
        const Source gap =
            clause.followsGap ? Source{listMark() + QStringLiteral("\\qquad "), 2.3} : Source();
        if (lines_.back().width > 0 && lines_.back().width + gap.width + clause.width() > room_) {
            lines_.emplace_back();
        } else {
            lines_.back() += gap;
        }
        for (const Source& term : clause.terms) {
            if (lines_.back().width > 0 && lines_.back().width + term.width > room_) {
                lines_.push_back({"\\qquad ", 2});
            }
            lines_.back() += term;
        }
    }

    Writer writer_;
    double width_;
    double room_ = 0;
    std::vector<Clause> clauses_{1};
    std::vector<Source> lines_{1};
};

} // namespace

QString latexFormula(const Formula& formula, const NumberFormat& format) {
    return Writer(format).write(inLanguage(formula)).text;
}

QString latexSentence(const Formula& sentence, const NumberFormat& format) {
    static const QRegularExpression separator(QStringLiteral("([,;])(?!})")); // {,} is a decimal comma.
    QString text;
    for (const Formula& piece : sentence.children) {
        text += piece.kind == Kind::Words
                    ? latexText(QString::fromStdString(piece.text))
                    : "\\(" + latexFormula(piece, format).replace(separator, "\\1\\allowbreak ") + "\\)";
    }
    return text;
}

QString latexDisplay(const Formula& formula, const NumberFormat& format, double width) {
    return LineBreaker(format, width).display(inLanguage(formula));
}

} // namespace zigzag
