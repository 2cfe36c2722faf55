#include "core/language/statements/commas.h"

#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/numerals.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/quantifier.h"
#include "core/language/statements/statement_heads.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// Whether the commas between its digits may just part the entries of a list.
bool mayBeList(const Statement& statement) {
    const Text value = statement.value;
    if (statement.kind == StatementKind::Setting) {
        const Setting::Kind kind = statement.setting->kind;
        return kind == Setting::Kind::Start ? value.find(';') == nowhere
                                            : kind != Setting::Kind::Stop && kind != Setting::Kind::Number;
    }
    if (statement.kind == StatementKind::Matrix) {
        return value.find_first_of("; \n") == nowhere || hasSourceWord(value);
    }
    return findMembership(value) != nowhere || hasGenericIndex(value) || value.find("pow") != nowhere ||
           value.find("||") != nowhere;
}

} // namespace

Comma commaOf(const std::vector<Statement>& statements) {
    bool hasDecimalComma = false;
    bool hasThousands = false;
    for (const Statement& statement : statements) {
        const bool isGoal = statement.kind == StatementKind::Goal || statement.kind == StatementKind::Formula;
        if ((isGoal || statement.kind == StatementKind::SubjectTo) && isPortugueseOrCzech(statement.head)) {
            return Comma::Decimal;
        }
        if (mayBeList(statement)) {
            continue;
        }
        bool hasPoint = false;
        bool hasGroup = false;
        for (const Text numeral : punctuatedNumerals(statement.value)) {
            const auto commas = std::count(numeral.begin(), numeral.end(), ',');
            const bool isPointed = numeral.find('.') != nowhere;
            hasDecimalComma |= commas == 1 && !isPointed && !mayBeGrouped(numeral);
            hasPoint |= isPointed || (commas > 1 && mayBeGrouped(numeral));
            hasGroup |= mayBeGrouped(numeral);
        }
        // The window writes a start or a wall with decimal points, whatever the rest of the text has.
        hasThousands |= hasPoint && (isGoal || (hasGroup && statement.kind == StatementKind::Relation));
    }
    if (hasDecimalComma == hasThousands) {
        return Comma::Unsettled;
    }
    return hasDecimalComma ? Comma::Decimal : Comma::Thousands;
}

} // namespace zigzag::reading
