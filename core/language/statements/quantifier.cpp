#include "core/language/statements/quantifier.h"

#include "core/language/scanning/vocabulary.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// Takes "for all j" or "j".
bool takeIndexLetter(Text& rest) {
    take(rest, "(");
    takeAnyPhrase(rest, {"for all", "for each", "for", "para todo", "para", "pro vsechna", "pro"});
    return takeAnyPhrase(rest, {"i", "j"});
}

/// Reads "1, 2, 3", "1, ..., 4" or "1..n".
IndexRange readRange(Text text) {
    IndexRange range;
    bool started = false;
    Text rest = text;
    while (!rest.empty()) {
        const Text gap = rest.substr(0, rest.find_first_not_of(" ,.:{}()"));
        rest.remove_prefix(gap.size());
        const bool skips = gap.find("..") != nowhere || gap == ":";
        if (rest.empty()) {
            break;
        }
        if (started && skips && takePhrase(rest, "n")) {
            range.last = IndexRange().last;
            continue;
        }
        const Text digits = takeDigits(rest);
        const int index = digits.empty() || digits.size() > 3 ? -1 : std::stoi(std::string(digits));
        if (index < 0 || (started && !skips && range.last != index - 1)) {
            refuse(InputFault::UnexpectedText, text);
        }
        range = {started ? range.first : index, index};
        started = true;
    }
    return range;
}

} // namespace

std::optional<std::string> vectorLetter(Text side) {
    const std::size_t length = letterLength(side);
    const Text index = side.substr(length);
    const bool isGeneric = index.empty() || index == "_i" || index == "_j" || index == "_{i}" ||
                           index == "_{j}" || (side[0] == 'x' && (index == "i" || index == "j"));
    return length > 0 && isGeneric ? std::optional(std::string(side.substr(0, length))) : std::nullopt;
}

bool hasGenericIndex(Text statement) {
    const std::initializer_list<Text> marks = {"_i", "_j", "_{i}", "_{j}", "xi", "xj"};
    return statement.size() <= 2 * longestKey && std::any_of(marks.begin(), marks.end(), [&](Text mark) {
               return statement.find(mark) != nowhere;
           });
}

bool startsQuantifier(Text rest) {
    return takeIndexLetter(rest) &&
           (rest.empty() || isOneOf(rest[0], "\n.)") || take(rest, "=") || takePhrase(rest, "in"));
}

IndexRange takeQuantifier(Text& statement) {
    for (std::size_t i = 0; i < statement.size() && hasGenericIndex(statement); ++i) {
        Text rest = statement.substr(i + 1);
        if (isOneOf(statement[i], ", ") && startsQuantifier(rest)) {
            statement = statement.substr(0, i);
            takeIndexLetter(rest);
            if (!take(rest, "=")) {
                takePhrase(rest, "in");
            }
            return readRange(trimmed(rest));
        }
    }
    return {};
}

} // namespace zigzag::reading
