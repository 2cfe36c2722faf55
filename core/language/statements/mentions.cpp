#include "core/language/statements/mentions.h"

#include "core/language/statements/definitions.h"
#include "core/language/statements/statement_heads.h"
#include "core/problem/input_limits.h"

namespace zigzag::reading {

Mentions::Mentions(const std::vector<Statement>& statements) {
    for (const Statement& statement : statements) {
        const auto definition = asDefinition(statement);
        for (const std::string& spelling :
             definition ? spellingsOf(definition->name) : std::vector<std::string>()) {
            if (isLatin(at(spelling, 1)) && words_.constants.size() < 4 * limits::constants) {
                words_.constants[spelling] = 0;
            }
        }
    }
    for (const Statement& statement : statements) {
        if (statement.kind == StatementKind::Setting) {
            addSetting(statement);
            continue;
        }
        const bool isObjective =
            statement.kind == StatementKind::Goal || statement.kind == StatementKind::Formula;
        Text text = statement.value;
        if (isObjective) {
            takeFunctionHead(text);
        } else if (const auto definition = asDefinition(statement)) {
            text = definition->value;
        } else if (const std::size_t sign = text.find('='); isOpening(at(text, 0)) && sign != nowhere &&
                                                            readVariableList(trimmed(text.substr(0, sign)))) {
            text.remove_prefix(sign);
        }
        NameSet names = in(text);
        inMathematics.insert(names.begin(), names.end());
        if (isObjective || statement.kind == StatementKind::Matrix) {
            (isObjective ? inObjective : inMatrices).merge(names);
        }
    }
}

void Mentions::addSetting(const Statement& statement) {
    if (statement.setting->isFreeText()) {
        return;
    }
    // Only values count: "residual < ε" has no r, and "SD(alpha: a)" no alpha.
    const bool isNamed = statement.setting == &setting::methods || statement.setting == &setting::stop;
    for (Text rest = statement.value; !rest.empty();) {
        const std::size_t mark = isNamed ? rest.find_first_of(":=<") : nowhere;
        if (mark == nowhere) {
            inSettings.merge(statement.setting == &setting::methods ? NameSet() : in(rest));
            return;
        }
        rest.remove_prefix(mark + 1);
        const Text value = rest.substr(0, rest.find_first_of(":;<"));
        inSettings.merge(in(value.substr(0, findOutsideBrackets(value, ",)"))));
        rest.remove_prefix(value.size());
    }
}

NameSet Mentions::in(Text text) const {
    NameSet letters;
    for (const std::string& name : namesIn(text, words_)) {
        letters.insert(letterFor(name));
    }
    return letters;
}

bool Mentions::anywhere(const std::string& name) const {
    return inMathematics.contains(letterFor(name)) || inSettings.contains(letterFor(name));
}

} // namespace zigzag::reading
