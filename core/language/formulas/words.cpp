#include "core/language/formulas/words.h"

#include "core/language/scanning/vocabulary.h"

#include <algorithm>
#include <array>

namespace zigzag::reading {
namespace {

constexpr std::array<std::pair<Text, Operation>, 10> namedOperations = {{
    {"sqrt", Operation::Sqrt},
    {"sin", Operation::Sin},
    {"cos", Operation::Cos},
    {"tan", Operation::Tan},
    {"exp", Operation::Exp},
    {"log", Operation::Log},
    {"ln", Operation::Log},
    {"sen", Operation::Sin},
    {"tg", Operation::Tan},
    {"pi", Operation::Pi},
}};

/// Functions that people know and the language lacks. Read letter by letter, "sinh x" would be sin(h)·x.
bool isForeignFunction(const std::string& word) {
    constexpr std::array<Text, 20> names = {"abs",  "sinh", "cosh", "tanh", "senh", "asin", "acos",
                                            "atan", "cot",  "cotg", "sec",  "csc",  "lg",   "min",
                                            "max",  "sum",  "pow",  "sign", "sgn",  "norm"};
    return word.starts_with("arc") || std::find(names.begin(), names.end(), word) != names.end();
}

std::vector<std::string> knownWords() {
    std::vector<std::string> words = statementKeywords();
    words.insert(words.begin(), {"sqrt", "sin", "cos", "tan", "exp", "log"});
    return words;
}

} // namespace

std::optional<Operation> takeNamedOperation(Text& rest) {
    for (const auto& [name, operation] : namedOperations) {
        if (lowered(at(rest, 0)) == name[0] && lowered(rest.substr(0, name.size())) == name) {
            rest.remove_prefix(name.size());
            return operation;
        }
    }
    return std::nullopt;
}

std::size_t checkLetters(Text rest, const Variables& variables) {
    const Text run = rest.substr(0, std::find_if_not(rest.begin(), rest.end(), isLatin) - rest.begin());
    Text after = rest.substr(run.size());
    if (run.size() <= 1) {
        const bool isCall = after.starts_with('(') && letterLength(after.substr(1)) > 0;
        if (isCall && isOneOf(at(run, 0), "fg") && !variables.isDeclared(std::string(run))) {
            refuse(InputFault::UnknownFunction, run);
        }
        return run.size();
    }
    // Letters that are commonly variables, or are known to be, say nothing against a product.
    int unusual = 0;
    for (Text letters = run; !letters.empty();) {
        if (!takeNamedOperation(letters)) {
            const bool isEuler = letters == "e" && after.starts_with('^');
            const bool isUsual = isEuler || isOneOf(lowered(letters[0]), "uvwxyz") ||
                                 variables.contains(std::string(1, letters[0]));
            unusual += isUsual ? 0 : 1;
            letters.remove_prefix(1);
        }
    }
    const std::string word = lowered(run.substr(0, longestKey));
    if (isForeignFunction(word)) {
        refuse(InputFault::UnknownFunction, run);
    }
    if (unusual == 0) {
        return run.size();
    }
    const bool isCall = take(after, "(");
    if (const auto spelling = likelySpelling(run, knownWords())) {
        refuse(InputFault::MisspeltWord, run, {*spelling});
    }
    if (const auto start = likelySpelling(run, {"subject", "sujeito"})) {
        refuse(InputFault::MisspeltWord, run, {start == "subject" ? "subject to" : "sujeito a"});
    }
    if (isCall || run.size() > 3 || word == "inf" || word == "nan" || word == "and" || word == "for") {
        refuse(isCall ? InputFault::UnknownFunction : InputFault::UnknownWord, run);
    }
    return run.size();
}

} // namespace zigzag::reading
