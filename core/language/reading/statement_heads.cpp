#include "core/language/reading/statement_heads.h"

#include "core/language/formulas/matrix_idioms.h"
#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// The words before a colon, if the statement starts with such.
Text keyAhead(Text rest) {
    const Text line = firstLine(rest.substr(0, longestKey));
    const Text key = line.substr(0, line.find(':'));
    return key.size() < line.size() && key.find_first_of("<>=+^*") == nowhere ? key : Text();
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
    return isOpening(at(rest, 0)) || startsMatrixFunction(rest) ||
           takeAnyPhrase(rest, {"np.array", "numpy.", "np.matrix", "array", "matrix"});
}

bool takeStartSymbol(Text& rest) {
    if (lowered(at(rest, 0)) != 'x' || !isOneOf(at(rest, 1), "0_^(")) {
        return false;
    }
    const std::size_t end = rest.substr(0, longestKey).find_first_not_of("0_^(){} ", 1);
    if (!isOneOf(at(rest, end), "=:") || std::count(rest.begin(), rest.begin() + end, '0') != 1) {
        return false;
    }
    rest.remove_prefix(end + 1);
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
    if (!isLatin(at(rest, 0))) {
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
    return takeSubjectTo(after) ||
           (mayBeSetting && takeSettingName(after) != nullptr && (take(after, ":") || take(after, "=")));
}

void skipGoalSubscript(Text& rest) {
    if (!rest.starts_with('_')) {
        return;
    }
    rest.remove_prefix(1);
    if (!isOpening(at(rest, 0))) {
        rest.remove_prefix(letterLength(rest));
    } else if (const Text inside = takeBracketed(rest); hasRelation(inside) || inside.find('+') != nowhere) {
        refuse(InputFault::UnexpectedText, inside);
    }
}

void refuseMisspeltSetting(Text rest) {
    const Text key = trimmed(keyAhead(rest));
    Text after = key;
    if (key.empty() || key == "A" || key == "b" || takeStartSymbol(rest) || takeSubjectTo(after) ||
        (takeGoal(after) && !after.starts_with('-'))) {
        return;
    }
    // "store: x + y <= 4" is a labelled constraint, but "stpo: residual < 1" is not.
    const Text value = firstLine(rest.substr(rest.find(':') + 1, 10 * longestKey));
    const bool isLabel = value.find('=') != nowhere || (hasRelation(value) && value.find("res") == nowhere &&
                                                        value.find("step") == nowhere);
    if (Text formula = value; isLabel || takeGoal(formula)) {
        return;
    }
    if (const auto spelling = likelySpelling(key, statementKeywords())) {
        refuse(InputFault::MisspeltWord, key, {*spelling});
    }
    if (value.size() < 10 * longestKey || !hasRelation(firstLine(rest))) {
        refuse(InputFault::UnknownSetting, key, {joined(settingKeywords())});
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
    if (!take(after, "=")) {
        return std::nullopt;
    }
    if (take(after, "@") && isOpening(at(after, 0))) { // MATLAB's f = @(x, y) …
        arguments = takeBracketed(after);
    }
    rest = trimmed(after);
    return arguments;
}

bool hasRelation(Text text) {
    return findOutsideBrackets(text, "<>=") != nowhere;
}

} // namespace zigzag::reading
