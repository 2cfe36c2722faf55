#include "core/language/statements/statement_ends.h"

#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/quantifier.h"
#include "core/language/statements/statement_heads.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// Those of "e" and "a", which are "and" in Portuguese and in Czech, that the text does not give a value.
std::string conjunctionLetters(Text text) {
    std::string letters = "ea";
    for (std::size_t i = text.find('='); i != nowhere; i = text.find('=', i + 1)) {
        const Text name = trimmed(text.substr(0, i).substr(i - std::min<std::size_t>(i, 3)));
        const bool isAlone = !isLatin(at(name, name.size() - 2)) && !isDigit(at(name, name.size() - 2));
        if (isOneOf(lastOf(name), letters) && isAlone && !startsList(text.substr(i + 1))) {
            std::erase(letters, lastOf(name));
        }
    }
    return letters;
}

/// "0 <= x, y <= 4" may bound both variables on both sides, or each on one.
void refuseSharedBounds(Text first, Text second) {
    const std::size_t relation = first.find("<=");
    const Text next = second.substr(0, std::min(second.substr(0, longestKey).find("<="), longestKey));
    if (relation != nowhere && isRowOfCells(trimmed(first.substr(0, relation))) &&
        second.substr(next.size()).starts_with("<=") && next.find_first_of("\n([{") == nowhere &&
        readVariableList(next) && readVariableList(first.substr(relation + 2))) {
        refuse(InputFault::BadChain, trimmed(first));
    }
}

/// Whether the statement goes on after the line break that follows `sofar`.
bool continues(const Statement& statement, Text sofar, Text next, bool related) {
    const bool isList = statement.kind == StatementKind::Matrix || statement.kind == StatementKind::Setting;
    const char last = lastOf(trimmed(sofar));
    if (next.empty() || startsStatement(next)) {
        return false;
    }
    if (isList) {
        const Text line = firstLine(next);
        const bool isOpenEnded = last == '\0' || (last == ',' && statement.setting == &setting::methods);
        return (isOpenEnded && line.find('=') == nowhere) ||
               (isRowOfCells(line) &&
                (last != ']' || (statement.kind == StatementKind::Matrix && line[0] == '[')));
    }
    if (last == '\0') {
        return !hasRelation(firstLine(next)) || takeFunctionHead(next);
    }
    if (isOneOf(last, "+-*/^<>=") || isOneOf(next[0], "<>=")) {
        return true;
    }
    const bool isObjective = statement.kind == StatementKind::Goal || !related;
    return isObjective && isOneOf(next[0], "+-") && !hasRelation(firstLine(next));
}

/// As at the comma of "start: x = 4, y = 5".
bool continuesNamedStart(const Statement& statement, Text sofar, Text next) {
    Text named = next;
    return statement.setting == &setting::start && startsDefinition(sofar) && !isClosing(lastOf(sofar)) &&
           startsDefinition(next) && takeSettingName(named) == nullptr;
}

/// Whether a comma or a semicolon ends the statement. In "x1, x2 >= 0" and "basis: 3, 4" it does not.
bool endsAtSeparator(const Statement& statement, Text sofar, Text rest, bool related) {
    Text next = rest.substr(1);
    const bool endsLine = next.empty() || next[0] == '\n';
    skipSpaces(next);
    if (statement.kind == StatementKind::Matrix || statement.kind == StatementKind::Setting) {
        if (endsLine) {
            return rest[0] == ';' ? !isRowOfCells(firstLine(next)) : statement.setting != &setting::methods;
        }
        if (continuesNamedStart(statement, sofar, next)) {
            return false;
        }
        return startsStatement(next) || startsDefinition(next) || takeMatrixName(next) ||
               takeStartSymbol(next) || takeGoal(next) || takeWhere(next);
    }
    const bool followsFormula =
        (startsDefinition(next) || takeWhere(next)) && sofar.find_first_of("+-*/^") != nowhere;
    return endsLine || related || followsFormula || rest[0] == ';' || statement.kind == StatementKind::Goal;
}

} // namespace

bool isRowOfCells(Text line) {
    return !line.empty() && line.find_first_not_of("0123456789+-.,;/eE()[] ") == nowhere;
}

StatementEnds::StatementEnds(Text text) : conjunctions_(conjunctionLetters(text)) {}

bool StatementEnds::takeConjunction(Text& rest) const {
    if (isOneOf(at(rest, 0), conjunctions_) && at(rest, 1) == ' ' &&
        (isLatin(at(rest, 2)) || isDigit(at(rest, 2)))) {
        rest.remove_prefix(1);
        return true;
    }
    return takePhrase(rest, "and");
}

/// Whether the statement ends at the space between `sofar` and `next`.
bool StatementEnds::endsAtSpace(const Statement& statement, Text sofar, Text next, bool related) const {
    if (Text after = next; startsStatement(next) || takeWhere(after) ||
                           (statement.kind == StatementKind::Goal && takeOver(after)) ||
                           (takeAnyPhrase(after, {"with", "com"}) && startsDefinition(after))) {
        return true;
    }
    // In "f(a, y) = 2 a y", no relation follows the a.
    const Text line = firstLine(next.substr(0, 10 * longestKey));
    const bool mayBeFactor =
        at(next, 1) == ' ' && line.size() < 10 * longestKey && !hasRelation(line) && !freeVariablesOf(line);
    if (!takeConjunction(next) || continuesNamedStart(statement, sofar, next)) {
        return false;
    }
    return startsStatement(trimmed(next)) ||
           (statement.kind == StatementKind::Setting && startsDefinition(next)) ||
           (related && !isOneOf(lastOf(sofar), "+-*/^<>=") && !mayBeFactor);
}

std::size_t StatementEnds::valueLength(const Statement& statement, Text rest) const {
    int depth = 0;
    std::size_t opening = 0;
    bool related = false;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const char c = rest[i];
        if (isOpening(c)) {
            opening = depth++ == 0 ? i : opening;
        } else if (isClosing(c) && --depth < 0) {
            refuse(InputFault::UnopenedBracket, rest.substr(i, 1));
        }
        if (depth > 0) {
            continue;
        }
        related |= isOneOf(c, "<>=") || (c == ' ' && startsMembership(rest.substr(i)));
        Text next = rest.substr(i + 1);
        if (related && isOneOf(c, ", ") && startsQuantifier(next) && hasGenericIndex(rest.substr(0, i))) {
            return i + firstLine(rest.substr(i)).size();
        }
        if ((c == '\n' && !continues(statement, rest.substr(0, i), next, related)) ||
            (c == ' ' && i > 0 && endsAtSpace(statement, rest.substr(0, i), next, related)) ||
            ((c == ';' || (c == ',' && !isDecimalComma(rest, i))) &&
             endsAtSeparator(statement, rest.substr(0, i), rest.substr(i), related))) {
            if (c == ',' && related) {
                refuseSharedBounds(rest.substr(0, i), next);
            }
            return i;
        }
    }
    if (depth > 0) {
        refuse(InputFault::UnclosedBracket, rest.substr(opening, 1));
    }
    return rest.size();
}

} // namespace zigzag::reading
