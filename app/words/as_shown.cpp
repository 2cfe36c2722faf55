#include "app/words/as_shown.h"

#include "app/words/plain_text.h"
#include "core/formula/row_parts.h"

#include <algorithm>

namespace zigzag {
namespace {

using Kind = Formula::Kind;

bool isRounded(const Number& value, const NumberFormat& format) {
    if (value.isExact()) {
        return !isShownExactly(value, format);
    }
    return QString::number(value.toDouble(), 'g', format.digits).toDouble() != value.toDouble();
}

bool holdsRounded(const Formula& formula, const NumberFormat& format) {
    return formula.kind == Kind::Value
               ? isRounded(formula.value, format)
               : std::any_of(formula.children.begin(), formula.children.end(),
                             [&](const Formula& child) { return holdsRounded(child, format); });
}

void useDecimals(Formula& formula) {
    if (formula.kind == Kind::Value && !formula.value.isInteger()) {
        formula.value = formula.value.inexact();
    }
    std::for_each(formula.children.begin(), formula.children.end(), useDecimals);
}

/// Whether its numbers belong together: the entries of a table or a list, or the two parts of a quotient.
bool isCollection(const Formula& formula) {
    return formula.kind == Kind::Table || formula.kind == Kind::Fraction ||
           (formula.children.size() > 2 && formula.children[0].kind == Kind::Value &&
            isOperator(formula.children[1], ","));
}

bool isEquation(const Formula& formula) {
    const std::vector<Formula>& parts = formula.children;
    bool alternates = formula.kind == Kind::Row && parts.size() > 2 && parts.size() % 2 == 1;
    for (std::size_t i = 1; alternates && i < parts.size(); i += 2) {
        alternates = isOperator(parts[i], "=");
    }
    return alternates;
}

void settleSides(std::vector<Formula>& parts, const NumberFormat& format) {
    std::vector<Formula> kept;
    kept.push_back(std::move(parts.front()));
    QString last;
    bool lastRounded = false;
    for (std::size_t i = 2; i < parts.size(); i += 2) {
        if (QString text = plainText(parts[i], format); text != last) {
            last = std::move(text);
            const bool rounded = holdsRounded(parts[i], format);
            if (lastRounded && !rounded) {
                kept.insert(kept.end(), {formula::gap(), kept.front()});
            }
            kept.push_back(formula::op(rounded ? "≈" : "="));
            lastRounded = rounded;
            kept.push_back(std::move(parts[i]));
        }
    }
    parts = std::move(kept);
}

void settle(Formula& formula, const NumberFormat& format) {
    if (isCollection(formula) && holdsRounded(formula, format)) {
        useDecimals(formula);
    }
    for (Formula& child : formula.children) {
        settle(child, format);
    }
    if (isEquation(formula)) {
        settleSides(formula.children, format);
    }
}

} // namespace

Formula asShown(Formula formula, const NumberFormat& format) {
    settle(formula, format);
    return formula;
}

} // namespace zigzag
