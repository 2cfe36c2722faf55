#include "core/language/statements/statement_heads.h"

#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/matrix_idioms.h"
#include "core/language/formulas/variables.h"
#include "core/language/scanning/program_text.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/setting_hints.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// The words before a colon, if the statement starts with such.
Text keyAhead(Text rest) {
    const Text line = firstLine(rest.substr(0, longestKey));
    const Text key = line.substr(0, line.find(':'));
    return key.size() < line.size() && key.find_first_of("<>=+^*") == nowhere ? key : Text();
}

/// Whether a list of several entries starts here, and is no factor of a formula.
bool startsPoint(Text rest) {
    if (rest.empty() || rest[0] == '\n' || !startsList(rest)) {
        return false;
    }
    const Text ahead = trimmed(rest.substr(0, 10 * longestKey));
    if (!isOpening(ahead[0])) {
        return true;
    }
    const Text inside = ahead.substr(1, findOutsideBrackets(ahead.substr(1), ")]}"));
    const char after = at(ahead, inside.size() + 2);
    const bool hasSpacedNumbers = inside.find_first_not_of("0123456789.-/ \n") == nowhere &&
                                  trimmed(inside).find_first_of(" \n") != nowhere;
    return (hasSpacedNumbers || findOutsideBrackets(inside, ",;") != nowhere || inside.starts_with('[')) &&
           (!isLatin(after) || after == 'T') && after != '*';
}

} // namespace

bool startsList(Text rest) {
    if (rest.empty() || rest[0] == '\n') {
        return true;
    }
    skipSpaces(rest);
    if (rest.starts_with('(')) {
        const Text ahead = rest.substr(1, 10 * longestKey);
        const Text inside = trimmed(ahead.substr(0, findOutsideBrackets(ahead, ")")));
        const bool onlyNumbers = inside.find_first_not_of("0123456789.- \n") == nowhere;
        return inside.starts_with('[') || findOutsideBrackets(inside, onlyNumbers ? " \n" : ",;") != nowhere;
    }
    if (rest.starts_with("c(")) { // R's vector.
        return startsList(rest.substr(1));
    }
    if (Text vector = rest; take(vector, "A") && take(vector, "*") && takeGeneratorWord(vector) != nullptr) {
        return true;
    }
    return isOpening(at(rest, 0)) || startsMatrixFunction(rest) || takeSourceWord(rest) ||
           takeAnyPhrase(rest, {"np.array", "numpy.", "np.matrix", "array", "matrix"});
}

bool takeStartSymbol(Text& rest) {
    const std::size_t length =
        isOneOf(lowered(at(rest, 0)), "xpuwz") || rest.starts_with("θ") ? letterLength(rest) : 0;
    if (length == 0 || !isOneOf(at(rest, length), "01_^(")) {
        return false;
    }
    const std::size_t end = rest.substr(0, longestKey).find_first_not_of("01_^(){} ", length);
    if (!isOneOf(at(rest, end), "=:") || std::count_if(rest.begin(), rest.begin() + end, isDigit) != 1) {
        return false;
    }
    const bool isX0 = lowered(rest[0]) == 'x' && rest.substr(0, end).find('0') != nowhere;
    if (!isX0 && !startsPoint(rest.substr(end + 1))) {
        return false;
    }
    rest.remove_prefix(end + 1);
    return true;
}

bool takeStartMark(Text& rest) {
    const std::initializer_list<Text> marks{"^(0)",   "^{(0)}", "^{0}",   "^0",
                                            "^((0))", "^(1)",   "^{(1)}", "^((1))"};
    return std::any_of(marks.begin(), marks.end(), [&](Text mark) { return take(rest, mark); });
}

bool startsDefinition(Text rest) {
    rest = firstLine(trimmed(rest.substr(0, longestKey)));
    if (const Text word = firstWord(rest); word.size() > 1) {
        rest.remove_prefix(word.size());
    } else if (!takeVariableName(rest)) {
        return false;
    }
    takeStartMark(rest);
    return take(rest, "=");
}

bool takeWhere(Text& rest) {
    if (Text after = rest; take(after, "| ") && startsDefinition(after)) {
        rest = after;
        return true;
    }
    const bool found = takeAnyPhrase(rest, {"where", "onde", "kde"});
    if (found) {
        take(rest, ":");
    }
    return found;
}

bool takeFrom(Text& rest) {
    Text after = rest;
    if (!takeAnyPhrase(after, {"from the point", "from", "z bodu"})) {
        return false;
    }
    if (Text symbol = trimmed(after); !startsPoint(after) && !takeStartSymbol(symbol)) {
        return false;
    }
    rest = after;
    return true;
}

bool takeMatrixName(Text& rest) {
    Text after = rest.substr(std::min<std::size_t>(1, rest.size()));
    if (!isLatin(at(rest, 0)) || after.starts_with('\n') ||
        !(take(after, "=") || (isOneOf(rest[0], "Ab") && take(after, ":") && startsList(after)))) {
        return false;
    }
    rest = after;
    return true;
}

bool startsStatement(Text rest) {
    if (letterLength(rest) == 0) {
        return false;
    }
    if (Text after = rest; (takeMatrixName(after) || takeStartSymbol(after)) && startsList(after)) {
        return true;
    }
    if (!isLatin(at(rest, 1)) && at(rest, 1) != '.') {
        return false;
    }
    Text after = rest;
    const Text ahead = rest.substr(0, longestKey);
    const bool mayBeSetting = ahead.find(':') != nowhere || ahead.find('=') != nowhere;
    return takeSubjectTo(after) || takeFrom(after) ||
           takeAnyPhrase(after,
                         {"starting at", "starting from", "starting with", "a partir de", "partindo de"}) ||
           (mayBeSetting && takeSettingName(after) != nullptr && (take(after, ":") || take(after, "=")));
}

Text takeGoalSubscript(Text& rest) {
    if (!rest.starts_with('_')) {
        return {};
    }
    rest.remove_prefix(1);
    if (!isOpening(at(rest, 0))) {
        rest.remove_prefix(letterLength(rest));
        return {};
    }
    const Text inside = trimmed(takeBracketed(rest));
    if (!hasRelation(inside) && inside.find('+') != nowhere) {
        refuse(InputFault::UnexpectedText, inside);
    }
    return hasRelation(inside) ? inside : Text();
}

bool takeOver(Text& rest) {
    Text after = rest;
    if (!takeAnyPhrase(after, {"over", "on", "for"}) || !after.starts_with(' ') ||
        !hasRelation(firstLine(after.substr(0, 4 * longestKey)))) {
        return false;
    }
    rest = after;
    return true;
}

void refuseMisspeltSetting(Text rest) {
    const Text key = trimmed(keyAhead(rest));
    Text after = key;
    if (key.empty() || key == "A" || key == "b" || takeStartSymbol(rest) || takeSubjectTo(after) ||
        (takeGoal(after) && !after.starts_with('-')) ||
        isAnyOf(key, {"objective", "objective function", "function", "f", "z"})) {
        return;
    }
    // "store: x + y <= 4" is a labelled constraint, but "stpo: residual < 1" is not.
    const Text value = firstLine(rest.substr(rest.find(':') + 1, 10 * longestKey));
    const bool isLabel = value.find('=') != nowhere || (hasRelation(value) && value.find("res") == nowhere &&
                                                        value.find("step") == nowhere);
    if (Text formula = value; isLabel || takeGoal(formula)) {
        return;
    }
    if (value.size() < 10 * longestKey || !hasRelation(firstLine(rest)) ||
        likelySpelling(key, statementKeywords())) {
        refuseUnknownSetting(key, trimmed(value));
    }
}

void skipObjectiveLabel(Text& rest) {
    const Text line = trimmed(firstLine(rest.substr(0, longestKey)));
    const Text name = trimmed(line.substr(0, line.find_first_of(":=")));
    const char mark = at(line, line.find_first_of(":="));
    Text known = name;
    if (isIdentifier(name) && (mark == ':' || (mark == '=' && firstWord(name).size() > 2)) &&
        takeSettingName(known) == nullptr && !takeSubjectTo(known)) {
        rest.remove_prefix(before(rest, line).size() + line.find(mark) + 1);
    }
}

void skipLabel(Text& rest) {
    if (const Text key = keyAhead(rest); !key.empty()) {
        rest.remove_prefix(key.size() + 1);
        return;
    }
    Text after = rest;
    const bool opened = take(after, "(");
    if (isOneOf(at(after, 0), "RC") && isDigit(at(after, 1))) {
        after.remove_prefix(1);
    }
    const bool isNumbered = !takeDigits(after).empty();
    const bool isLettered = !isNumbered && (takeAnyPhrase(after, {"iv", "iii", "ii", "i"}) ||
                                            takeAnyPhrase(after, {"a", "b", "c", "d", "p", "qp"}));
    const bool closed = after.starts_with(") ") || (isNumbered && !opened && after.starts_with(". "));
    if ((isNumbered || isLettered) && closed && !isOneOf(at(after, 2), "*/^<>=")) {
        rest = after.substr(2);
    }
}

std::optional<Text> takeFunctionHead(Text& rest) {
    Text after = rest;
    skipSpaces(after);
    if (!takeVariableName(after)) {
        return std::nullopt;
    }
    Text arguments = after.substr(0, 0);
    if (take(after, "(")) {
        arguments = after.substr(0, after.find(')'));
        // "x(y + 1) = 2" is an equation.
        if (arguments.size() == after.size() || arguments.find_first_of("+-*/^") != nowhere) {
            return std::nullopt;
        }
        after.remove_prefix(arguments.size() + 1);
    }
    if (!take(after, "=") && (arguments.empty() || !take(after, ":"))) {
        return std::nullopt;
    }
    if (take(after, "@") && isOpening(at(after, 0))) { // MATLAB's f = @(x, y) …
        arguments = takeBracketed(after);
    }
    rest = trimmed(after);
    return arguments;
}

bool startsMembership(Text rest) {
    if (!rest.starts_with(" in") || isLatin(at(rest, 3))) {
        return false;
    }
    const Text set = trimmed(firstLine(rest.substr(3, longestKey)));
    return isOneOf(at(set, 0), "([") || set.starts_with("dot(") ||
           (set.starts_with('R') && set.substr(0, set.find_first_of(" ,;")).find('+') != nowhere);
}

std::size_t findMembership(Text text) {
    std::size_t place = text.find(" in");
    while (place != nowhere && !startsMembership(text.substr(place))) {
        place = text.find(" in", place + 1);
    }
    return place;
}

bool hasRelation(Text text) {
    return findOutsideBrackets(text, "<>=") != nowhere || findMembership(text) != nowhere;
}

} // namespace zigzag::reading
