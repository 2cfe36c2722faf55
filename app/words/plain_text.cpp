#include "app/words/plain_text.h"

#include "app/words/in_language.h"
#include "app/words/language.h"
#include "core/formula/row_parts.h"

#include <QStringList>

#include <algorithm>

namespace zigzag {
namespace {

using Kind = Formula::Kind;

QString textOf(const Formula& formula, const NumberFormat& format);

/// In brackets, unless it is a single name or number.
QString grouped(const QString& text) {
    const bool single = std::all_of(text.begin(), text.end(),
                                    [](QChar c) { return c.isLetterOrNumber() || c == decimalMark(); });
    return single || text.size() == 1 ? text : u'(' + text + u')';
}

/// In the small characters `to` if it has them all, else after `mark`.
QString script(const QString& text, QStringView from, QStringView to, QChar mark) {
    QString small;
    for (const QChar c : text) {
        const qsizetype place = from.indexOf(c);
        if (place < 0) {
            return mark + grouped(text);
        }
        small += to[place];
    }
    return small;
}

QString rowText(const Formula& row, const NumberFormat& format) {
    const std::vector<const Formula*> parts = partsOf(row);
    const auto isOperand = [&](std::size_t i) {
        return i < parts.size() && (parts[i]->kind != Kind::Operator || parts[i]->text == "…");
    };
    QString result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const QString text = textOf(*parts[i], format);
        const bool isQuotient =
            parts[i]->kind == Kind::Fraction || (parts[i]->kind == Kind::Value && text.contains(u'/'));
        if (isOperand(i)) {
            const bool isName = parts[i]->kind == Kind::Upright && text.size() > 1 && text[0].isLetter();
            if (isName && !result.isEmpty() && result.back().isLetter()) { // "x exp(x)", not "xexp(x)".
                result += u' ';
            }
            result += isQuotient && isOperand(i + 1) ? u'(' + text + u')' : text;
            if (isName && isOperand(i + 1) && parts[i + 1]->kind != Kind::Fenced) {
                result += u' ';
            }
        } else if (i == 0 || !isOperand(i - 1)) {
            result += text;
        } else {
            result += (text == u"," || text == u";" ? text : u' ' + text) + u' ';
        }
    }
    return result;
}

QString fencedText(const QString& inside, Formula::Fence fence) {
    const auto kind = static_cast<qsizetype>(fence);
    return QStringView(u"([|‖")[kind] + inside + QStringView(u")]|‖")[kind];
}

QString tableText(const Formula& table, const NumberFormat& format) {
    QString result;
    for (std::size_t i = 0; i < table.children.size(); ++i) {
        if (i > 0) {
            result += i % std::max(1, table.columns) == 0 ? "; " : " ";
        }
        result += textOf(table.children[i], format);
    }
    return result;
}

QString textOf(const Formula& formula, const NumberFormat& format) {
    const auto child = [&](std::size_t i) { return textOf(formula.children[i], format); };
    const auto operand = [&](std::size_t i) {
        const Kind kind = formula.children[i].kind;
        return kind == Kind::Fenced || kind == Kind::Scripts ? child(i) : grouped(child(i));
    };
    switch (formula.kind) {
    case Kind::Row:
        return rowText(formula, format);
    case Kind::Value:
        return formatNumber(formula.value, format);
    case Kind::Fraction:
        return operand(0) + u'/' + operand(1);
    case Kind::Scripts:
        return (formula.children[0].kind == Kind::Value ? grouped(child(0)) : child(0)) +
               script(child(1), u"0123456789", u"₀₁₂₃₄₅₆₇₈₉", u'_') +
               script(child(2), u"0123456789−()T*", u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾ᵀ*", u'^');
    case Kind::Fenced:
        return fencedText(child(0), formula.fence);
    case Kind::Root:
        return u'√' + grouped(child(0));
    case Kind::Table:
        return tableText(formula, format);
    case Kind::Symbol:
    case Kind::Upright:
    case Kind::Words:
    case Kind::Operator:
        break;
    }
    return QString::fromStdString(formula.text);
}

} // namespace

QString plainText(const Formula& formula, const NumberFormat& format) {
    return textOf(inLanguage(formula), format);
}

QString shortened(const QString& text, qsizetype longest) {
    return text.size() > longest ? text.left(longest) + u'…' : text;
}

} // namespace zigzag
