#include "app/export/web/mathml.h"

#include "app/export/web/markup.h"
#include "app/words/in_language.h"
#include "app/words/sheet.h"
#include "core/formula/row_parts.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <span>

namespace zigzag {
namespace {

using Kind = Formula::Kind;

struct MathWords {
    Q_DECLARE_TR_FUNCTIONS(MathWords)
};

bool isOperand(const Formula* formula) {
    return formula != nullptr && formula->kind != Kind::Operator;
}

QString bracket(const char* sign) {
    return element("mo", {{"stretchy", "false"}}, sign);
}

class MathmlWriter {
public:
    explicit MathmlWriter(const NumberFormat& format) : format_(format) {}

    /// `before` is the part that it follows in its row, if any.
    QString write(const Formula& formula, const Formula* before = nullptr) const {
        const QString text = QString::fromStdString(formula.text);
        const std::vector<Formula>& children = formula.children;
        switch (formula.kind) {
        case Kind::Row:
            break;
        case Kind::Symbol:
            return element("mi", markupText(text));
        case Kind::Upright:
            return upright(text, before);
        case Kind::Words:
            return element("mtext", markupText(text).replace(u' ', QChar::Nbsp));
        case Kind::Operator:
            return sign(formula, before);
        case Kind::Value:
            return number(formula.value);
        case Kind::Fraction:
            return element("mfrac", slashed(children[0]) + slashed(children[1]));
        case Kind::Scripts:
            return scripts(formula);
        case Kind::Fenced:
            return fenced(formula);
        case Kind::Root:
            return root(children[0]);
        case Kind::Table:
            return table(formula);
        }
        const std::vector<const Formula*> parts = partsOf(formula);
        QString row;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            row += write(*parts[i], i > 0 ? parts[i - 1] : nullptr);
        }
        return parts.size() == 1 ? row : element("mrow", row);
    }

    bool isTall(const Formula& formula) const {
        if (formula.kind == Kind::Scripts) {
            return isTall(formula.children[0]);
        }
        return formula.kind == Kind::Fraction || formula.kind == Kind::Table ||
               (formula.kind == Kind::Value && shortFraction(formula.value, format_)) ||
               std::any_of(formula.children.begin(), formula.children.end(),
                           [this](const Formula& child) { return isTall(child); });
    }

private:
    static QString upright(const QString& text, const Formula* before) {
        if (!text.isEmpty() && text.front().isDigit()) {
            return digits(markupText(text));
        }
        const bool isName = text.size() > 1 && text.front().isLetter();
        return element("mi",
                       {{"mathvariant", "normal"},
                        {"class", !isName             ? QString()
                                  : isOperand(before) ? "name after"
                                                      : "name"}},
                       text == u"*" ? QStringLiteral("∗") : markupText(text));
    }

    static QString sign(const Formula& formula, const Formula* before) {
        const QString text = QString::fromStdString(formula.text);
        if (text == u" ") {
            return element("mspace", {{"width", "1.2em"}}, {});
        }
        if (isOperator(formula, "+−±")) { // It may stand at the edge of a piece and still be between two.
            return element("mo", {{"form", isOperand(before) ? "infix" : "prefix"}}, text);
        }
        if (isRelation(formula) || isOperator(formula, "·⋅×,;:")) {
            return element("mo", markupText(text));
        }
        return element("mo", {{"stretchy", "false"}, {"lspace", "0"}, {"rspace", "0"}},
                       text == u"*" ? QStringLiteral("∗") : markupText(text));
    }

    static QString digits(const QString& text) {
        static const QRegularExpression scientific(QStringLiteral("^(?:(.*)×)?(−?10)([⁻⁰¹²³⁴-⁹]+)$"));
        const QRegularExpressionMatch parts = scientific.match(text);
        if (!parts.hasMatch()) {
            return element("mn", text);
        }
        // The compatibility form of "⁻⁷" is "−7".
        const QString power =
            element("msup", element("mn", parts.captured(2)) +
                                element("mn", parts.captured(3).normalized(QString::NormalizationForm_KC)));
        return parts.hasCaptured(1)
                   ? element("mrow", element("mn", parts.captured(1)) + element("mo", "×") + power)
                   : power;
    }

    QString number(const Number& value) const {
        const auto parts = shortFraction(value, format_);
        if (!parts) {
            return digits(formatNumber(value, format_));
        }
        const QString fraction = element("mfrac", digits(parts->numerator) + digits(parts->denominator));
        return value.sign() < 0 ? element("mrow", element("mo", "−") + fraction) : fraction;
    }

    /// Where a stacked fraction would be too tall.
    QString slashed(const Formula& formula) const {
        return formula.kind == Kind::Value ? digits(formatNumber(formula.value, format_)) : write(formula);
    }

    /// Without a font for mathematics the sign of a root does not grow either.
    QString root(const Formula& inside) const {
        return inside.kind == Kind::Value || !isTall(inside)
                   ? element("msqrt", slashed(inside))
                   : element("msup", write(formula::fenced(inside)) + element("mn", "1/2"));
    }

    QString scripts(const Formula& formula) const {
        const Formula& base = formula.children[0];
        const Formula& below = formula.children[1];
        const Formula& above = formula.children[2];
        const bool isCompound =
            base.kind == Kind::Value && (base.value.sign() < 0 || write(base).count(u"<mn") > 1);
        const QString parts = write(isCompound ? formula::fenced(base) : base) +
                              (below.isEmpty() ? QString() : slashed(below)) +
                              (above.isEmpty() ? QString() : slashed(above));
        return element(below.isEmpty()   ? (above.isEmpty() ? "mrow" : "msup")
                       : above.isEmpty() ? "msub"
                                         : "msubsup",
                       parts);
    }

    /// Only a font for mathematics can stretch a bracket, so the style sheet draws the tall ones.
    QString fenced(const Formula& formula) const {
        static constexpr std::array opening{"(", "[", "|", "‖"};
        static constexpr std::array closing{")", "]", "|", "‖"};
        static constexpr std::array classes{"tall round", "tall square", "tall bars", "tall norm"};
        const auto kind = static_cast<std::size_t>(formula.fence);
        const bool isDrawn = isTall(formula.children[0]);
        return element("mrow", {{"class", isDrawn ? classes[kind] : QString()}},
                       bracket(opening[kind]) + write(formula.children[0]) + bracket(closing[kind]));
    }

    QString table(const Formula& formula) const {
        const std::size_t columns = std::max(1, formula.columns);
        QString rows;
        for (std::size_t first = 0; first < formula.children.size(); first += columns) {
            QString cells;
            for (const Formula& cell :
                 std::span(formula.children)
                     .subspan(first, std::min(columns, formula.children.size() - first))) {
                cells += element("mtd", slashed(cell));
            }
            rows += element("mtr", cells);
        }
        return element("mtable", rows);
    }

    NumberFormat format_;
};

/// Cuts a formula before each relation and between statements into clauses, and a long clause into terms.
class FormulaPieces {
public:
    FormulaPieces(const Formula& formula, const NumberFormat& format) : writer_(format) { add(formula); }

    QString html() {
        endClause();
        return html_;
    }

private:
    /// In characters of markup. A piece of this length fits a phone.
    static constexpr qsizetype shortPiece = 160;

    /// Before a plus or a minus, after a comma, and between the factors of a product of matrices.
    static bool mayBreakBetween(const Formula* before, const Formula& part) {
        const auto isMatrix = [](const Formula& factor) {
            return factor.kind == Kind::Fenced && factor.children[0].kind == Kind::Table;
        };
        if (before != nullptr && isMatrix(*before) && isMatrix(part)) {
            return true;
        }
        return before == nullptr || isOperand(before) ? isOperator(part, "+−") : isOperator(*before, ",;");
    }

    void add(const Formula& formula) {
        const Formula* before = nullptr;
        for (const Formula* part : partsOf(formula)) {
            const QString markup = writer_.write(*part, before);
            if (isOperator(*part, " ")) {
                endClause(true);
            } else if (part->kind == Kind::Words) {
                addWords(QString::fromStdString(part->text));
            } else if (part->kind == Kind::Fenced && part->fence == Formula::Fence::Round &&
                       partsOf(part->children[0]).size() > 6 && !writer_.isTall(*part)) {
                term_ += bracket("(");
                add(part->children[0]);
                term_ += bracket(")");
            } else {
                if (isRelation(*part) && before != nullptr &&
                    (!terms_.isEmpty() || hasRelation_ || term_.size() > shortPiece)) {
                    endClause();
                } else if (term_.size() > shortPiece && mayBreakBetween(before, *part)) {
                    endTerm();
                }
                hasRelation_ = hasRelation_ || isRelation(*part);
                term_ += markup;
            }
            before = part;
        }
    }

    void addWords(const QString& words) {
        endTerm();
        terms_ << markupText(words);
    }

    void endTerm() {
        if (!term_.isEmpty()) {
            terms_ << element("math", std::exchange(term_, {}));
        }
    }

    void endClause(bool beforeGap = false) {
        endTerm();
        const QString clause = std::exchange(terms_, {}).join(QString());
        html_ += beforeGap || clause.count(u"<math>") > 1
                     ? element("span", {{"class", beforeGap ? "gap" : QString()}}, clause)
                     : clause;
        hasRelation_ = false;
    }

    MathmlWriter writer_;
    QString html_;
    QStringList terms_;
    QString term_;
    bool hasRelation_ = false;
};

QString sentenceHtml(const Formula& sentence, const NumberFormat& format) {
    QString html;
    for (const Formula& piece : sentence.children) {
        html += piece.kind == Kind::Words ? markupText(QString::fromStdString(piece.text))
                                          : FormulaPieces(inLanguage(piece), format).html();
    }
    return html;
}

QString lineHtml(const Sheet::Line& line, const NumberFormat& format) {
    QString html = line.isSentence ? sentenceHtml(line.formula, format)
                                   : FormulaPieces(inLanguage(line.formula), format).html();
    if (line.verdict != Verdict::None) {
        const bool holds = line.verdict == Verdict::Holds;
        html += element("b",
                        {{"class", holds ? "holds" : "fails"},
                         {"role", "img"},
                         {"aria-label", holds ? MathWords::tr("holds") : MathWords::tr("fails")}},
                        holds ? "✓" : "✗");
    }
    return element("p", {{"class", line.isSentence ? QString() : "formula"}}, html);
}

} // namespace

QString sheetHtml(const Sheet& sheet) {
    QString html;
    for (const Sheet::Section& section : sheet.sections) {
        html += section.caption.isEmpty() ? QString()
                                          : element("h3", sentenceHtml(section.caption, sheet.numbers));
        for (const Sheet::Line& line : section.lines) {
            html += lineHtml(line, sheet.numbers);
        }
    }
    return html;
}

} // namespace zigzag
