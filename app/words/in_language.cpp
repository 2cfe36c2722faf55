#include "app/words/in_language.h"

#include "app/words/language.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace zigzag {
namespace {

using Kind = Formula::Kind;

constexpr std::array names{
    //: The name of the sine in a formula.
    QT_TRANSLATE_NOOP("Formula", "sin"),
    //: The name of the tangent in a formula.
    QT_TRANSLATE_NOOP("Formula", "tan"),
    //: The linear span, as in span(d₀, d₁).
    QT_TRANSLATE_NOOP("Formula", "span"),
    //: A short subscript for the value from the step before.
    QT_TRANSLATE_NOOP("Formula", "old"),
};

/// Returns whether the formula holds a number.
bool localise(Formula& formula) {
    if (formula.kind == Kind::Upright && std::find(names.begin(), names.end(), formula.text) != names.end()) {
        formula.text = QCoreApplication::translate("Formula", formula.text.c_str()).toStdString();
    }
    bool holdsNumber = formula.kind == Kind::Value;
    for (Formula& child : formula.children) {
        holdsNumber = localise(child) || holdsNumber;
    }
    for (Formula& child : formula.children) {
        if (holdsNumber && child.kind == Kind::Operator && child.text == ",") {
            child.text = listMark().toLatin1();
        }
    }
    return holdsNumber;
}

} // namespace

Formula inLanguage(Formula formula) {
    localise(formula);
    return formula;
}

} // namespace zigzag
