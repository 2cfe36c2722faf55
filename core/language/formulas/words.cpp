#include "core/language/formulas/words.h"

#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/numerals.h"
#include "core/language/scanning/vocabulary.h"

#include <algorithm>
#include <array>

namespace zigzag::reading {
namespace {

/// A name stands before those with which it begins.
constexpr std::array<std::pair<Text, Operation>, 27> namedOperations = {
    {{"sqrt", Operation::Sqrt},   {"sinh", Operation::Sinh},   {"senh", Operation::Sinh},
     {"cosh", Operation::Cosh},   {"tanh", Operation::Tanh},   {"tgh", Operation::Tanh},
     {"sin", Operation::Sin},     {"sen", Operation::Sin},     {"cos", Operation::Cos},
     {"tan", Operation::Tan},     {"tg", Operation::Tan},      {"arcsin", Operation::Asin},
     {"arcsen", Operation::Asin}, {"asin", Operation::Asin},   {"arccos", Operation::Acos},
     {"acos", Operation::Acos},   {"arctan", Operation::Atan}, {"arctg", Operation::Atan},
     {"atan", Operation::Atan},   {"exp", Operation::Exp},     {"log10", Operation::Log10},
     {"log", Operation::Log},     {"ln", Operation::Log},      {"abs", Operation::Abs},
     {"fabs", Operation::Abs},    {"sgn", Operation::Sign},    {"pi", Operation::Pi}}};

/// Functions that people know and the language lacks. Read letter by letter, "cot x" would be c·o·t·x.
bool isForeignFunction(const std::string& word) {
    constexpr std::array<Text, 14> names = {"cot", "cotg", "sec",  "csc",  "lg",    "min",   "max",
                                            "sum", "pow",  "sign", "norm", "asinh", "acosh", "atanh"};
    return std::find(names.begin(), names.end(), word) != names.end() ||
           (word.starts_with("arc") && word.ends_with('h'));
}

bool takeInAnyCase(Text& rest, Text name) {
    const bool found = lowered(at(rest, 0)) == name[0] && lowered(rest.substr(0, name.size())) == name;
    rest.remove_prefix(found ? name.size() : 0);
    return found;
}

std::vector<std::string> knownWords() {
    std::vector<std::string> words = statementKeywords();
    words.insert(words.begin(), {"sqrt", "sin", "cos", "tan", "exp", "log", "abs"});
    return words;
}

} // namespace

std::optional<Operation> takeNamedOperation(Text& rest) {
    for (const auto& [name, operation] : namedOperations) {
        if (takeInAnyCase(rest, name)) {
            return operation;
        }
    }
    return std::nullopt;
}

Text nameOf(Operation operation) {
    const auto named = std::find_if(namedOperations.begin(), namedOperations.end(),
                                    [&](const auto& entry) { return entry.second == operation; });
    return named == namedOperations.end() ? Text() : named->first;
}

std::optional<CompoundFunction> takeCompoundFunction(Text& rest) {
    using enum CompoundFunction;
    if (takeInAnyCase(rest, "cbrt")) {
        return CubeRoot;
    }
    for (const auto& [name, function] :
         {std::pair{"power", Power}, {"pow", Power}, {"norm", Norm}, {"dot", InnerProduct}, {"sum", Total}}) {
        if (Text after = rest; takeInAnyCase(after, name) && isOpening(at(after, 0))) {
            rest = after;
            return function;
        }
    }
    return std::nullopt;
}

bool takeModuleName(Text& rest) {
    const bool found =
        take(rest, "np.") || take(rest, "math.") || take(rest, "numpy.") || take(rest, "Math.");
    if (found) {
        take(rest, "linalg.");
    }
    return found;
}

NameSet namesIn(Text text, const Scope& scope) {
    NameSet names;
    while (!text.empty()) {
        if (!takeDigits(text).empty()) {
            skipExponent(text);
        } else if (text[0] == '\\') {
            text.remove_prefix(1 + firstWord(text.substr(1)).size());
        } else if (letterLength(text) == 0) {
            text.remove_prefix(1);
        } else if (const Text word = scope.wordAt(text); !word.empty()) {
            names.emplace(word);
            text.remove_prefix(word.size());
        } else if (!takeSourceWord(text) && !takeModuleName(text) && !takeCompoundFunction(text) &&
                   !takeNamedOperation(text)) {
            std::string name = *takeVariableName(text);
            name += indexAfterPower(name, text).digits;
            if (name != "e" || scope.has(name)) {
                names.insert(std::move(name));
            }
        }
    }
    return names;
}

std::size_t checkLetters(Text rest, const IsKnownLetter& isKnown) {
    const Text run = firstWord(rest);
    Text after = rest.substr(run.size());
    if (run.size() <= 1) {
        const bool isCall = after.starts_with('(') && letterLength(after.substr(1)) > 0;
        if (isCall && isOneOf(at(run, 0), "fg") && !isKnown(run[0])) {
            refuse(InputFault::UnknownFunction, run);
        }
        return run.size();
    }
    // Letters that are commonly variables, or are known to be, say nothing against a product.
    int unusual = 0;
    bool hasCall = false;
    for (Text letters = run; !letters.empty();) {
        if (Text call = rest.substr(run.size() - letters.size()); takeCompoundFunction(call)) {
            letters.remove_prefix(std::min(letters.size(), before(letters, call).size()));
            hasCall = true;
        } else if (!takeNamedOperation(letters)) {
            const bool isEuler = letters == "e" && after.starts_with('^');
            const bool isUsual = isEuler || isOneOf(lowered(letters[0]), usualLetters) || isKnown(letters[0]);
            unusual += isUsual ? 0 : 1;
            letters.remove_prefix(1);
        }
    }
    const std::string word = lowered(run.substr(0, longestKey));
    if ((run == "asin" || run == "acos") && isKnown('a')) {
        refuseAndOffer(InputFault::NeedsBrackets, run, "a*" + word.substr(1));
    }
    if (!hasCall && isForeignFunction(word)) {
        refuse(InputFault::UnknownFunction, run);
    }
    if (unusual == 0) {
        return run.size();
    }
    const bool isCall = take(after, "(");
    if (const auto spelling = likelySpelling(run, knownWords()); spelling && spelling != word) {
        refuseAndOffer(InputFault::MisspeltWord, run, *spelling);
    }
    if (const auto start = likelySpelling(run, {"subject", "sujeito"}); start && start != word) {
        refuseAndOffer(InputFault::MisspeltWord, run, *start);
    }
    if (likelySpelling(run, {"poisson", "hilbert", "linspace"})) {
        throw Refusal{InputFault::Unsuitable,
                      run,
                      {},
                      PHRASE("Refusals", "“%1” cannot be read here. A matrix is generated like A = "
                                         "poisson2d(30), A = hilbert(8) or A = diag(linspace(1, 100, 50)).")};
    }
    if (isCall || run.size() > 3 || word == "inf" || word == "nan" || word == "and" || word == "for") {
        refuse(isCall ? InputFault::UnknownFunction : InputFault::UnknownWord, run);
    }
    return run.size();
}

} // namespace zigzag::reading
