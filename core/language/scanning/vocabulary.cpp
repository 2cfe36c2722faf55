#include "core/language/scanning/vocabulary.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t editDistance(Text a, Text b) {
    std::vector d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            const std::size_t replacement = a[i - 1] == b[j - 1] ? 0 : 1;
            d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + replacement});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
            }
        }
    }
    return d.back().back();
}

/// The one whose keyword or alias takes most of the text; null if none begins it.
template <typename Named>
const Named* takeLongestName(Text& rest, const std::vector<const Named*>& candidates) {
    const Named* found = nullptr;
    Text afterLongest = rest;
    for (const Named* candidate : candidates) {
        const auto consider = [&](Text name) {
            Text after = rest;
            if (takePhrase(after, name) && after.size() < afterLongest.size()) {
                afterLongest = after;
                found = candidate;
            }
        };
        consider(candidate->keyword);
        std::for_each(candidate->aliases.begin(), candidate->aliases.end(), consider);
    }
    rest = afterLongest;
    return found;
}

} // namespace

bool takeAnyPhrase(Text& rest, std::initializer_list<Text> phrases) {
    return std::any_of(phrases.begin(), phrases.end(), [&](Text phrase) { return takePhrase(rest, phrase); });
}

std::optional<Goal> takeGoal(Text& rest) {
    const auto withoutObject = [&](Goal goal) {
        takePhrase(rest, "of");
        takeAnyPhrase(rest, {"the function", "a funcao", "funkci", "the system", "o sistema", "soustavu"});
        return goal;
    };
    if (takeAnyPhrase(rest,
                      {"minimize", "minimise", "minimizar", "minimalizujte", "minimalizuj", "minimalizovat",
                       "minimum", "find the minimum", "find minimum", "arg min", "min.", "min"})) {
        return withoutObject(Goal::Minimize);
    }
    if (takeAnyPhrase(rest,
                      {"maximize", "maximise", "maximizar", "maximalizujte", "maximalizuj", "maximalizovat",
                       "maximum", "find the maximum", "find maximum", "arg max", "max.", "max"})) {
        return withoutObject(Goal::Maximize);
    }
    if (takeAnyPhrase(rest, {"solve", "resolver", "resolva", "reste", "vyreste"})) {
        return withoutObject(Goal::SolveSystem);
    }
    return std::nullopt;
}

bool takeSubjectTo(Text& rest) {
    if (takeAnyPhrase(rest, {"subject to the constraints",
                             "subject to",
                             "subj. to",
                             "suj. a",
                             "za omezeni",
                             "pri podminkach",
                             "such that",
                             "constraints",
                             "s. t.",
                             "s.t",
                             "sujeito as",
                             "sujeito a",
                             "sujeita a",
                             "tal que",
                             "restricoes",
                             "s. a.",
                             "s.a",
                             "za podminek",
                             "za podminky",
                             "pri omezenich",
                             "vzhledem k",
                             "omezeni",
                             "z. p."})) {
        return true;
    }
    // "st" is the product of s and t unless a constraint can follow.
    Text after = rest;
    if (takeAnyPhrase(after, {"st.", "st", "sa"}) &&
        (after.empty() || isOneOf(after[0], ":\n") ||
         (after[0] == ' ' && (isLatin(at(after, 1)) || isDigit(at(after, 1)))))) {
        rest = after;
        return true;
    }
    return false;
}

const Setting* takeSettingName(Text& rest) {
    return takeLongestName(rest, allSettings());
}

std::optional<NamedMethod> takeMethod(Text& rest) {
    Text start = rest;
    takePhrase(start, "the");
    takeAnyPhrase(start,
                  {"method of", "metodo dos", "metodo das", "metodo do", "metodo da", "metodo de", "metoda"});
    Text end = start;
    NamedMethod found{takeLongestName(end, allMethods())};
    for (const Method* method : allMethods()) {
        for (const NamedVariant& variant : method->variants) {
            if (Text after = start; takePhrase(after, variant.name) && after.size() < end.size()) {
                found = {method, &variant};
                end = after;
            }
        }
    }
    if (found.method == nullptr) {
        return std::nullopt;
    }
    // "Fletcher-Reeves CG" is one name.
    if (Text after = end; found.variant != nullptr && takeLongestName(after, allMethods()) == found.method) {
        end = after;
    }
    take(end, "'s");
    takeAnyPhrase(end, {"method", "algorithm", "metoda"});
    rest = end;
    return found;
}

std::optional<int> choiceNamed(const Setting& setting, Text text) {
    const auto isText = [&](Text name) { return isAnyOf(text, {name}); };
    const auto found =
        std::find_if(setting.choices.begin(), setting.choices.end(), [&](const Setting::Choice& choice) {
            return isText(choice.keyword) ||
                   std::any_of(choice.aliases.begin(), choice.aliases.end(), isText);
        });
    return found == setting.choices.end() ? std::nullopt
                                          : std::optional(static_cast<int>(found - setting.choices.begin()));
}

bool isAnyOf(Text value, std::initializer_list<Text> phrases) {
    return std::any_of(phrases.begin(), phrases.end(), [&](Text phrase) {
        Text rest = value;
        return takePhrase(rest, phrase) && rest.empty();
    });
}

bool isPortugueseOrCzech(Text keyword) {
    const std::string word = lowered(keyword.substr(0, longestKey));
    const std::initializer_list<Text> openings{
        "minimiza", "maximiza", "minimaliz", "maximaliz", "suj",     "s.a",   "s. a",  "za ",
        "pri ",     "tal que",  "restric",   "vzhledem",  "omezeni", "resol", "reste", "vyreste"};
    return std::any_of(openings.begin(), openings.end(),
                       [&](Text opening) { return word.starts_with(opening); });
}

std::optional<std::string> likelySpelling(Text word, const std::vector<std::string>& candidates) {
    if (word.size() < 3 || word.size() > longestKey) {
        return std::nullopt;
    }
    std::optional<std::string> best;
    std::size_t bestDistance = word.size() < 6 ? 2 : 3;
    for (const std::string& candidate : candidates) {
        if (const std::size_t distance = editDistance(lowered(word), candidate); distance < bestDistance) {
            best = candidate;
            bestDistance = distance;
        }
    }
    return best;
}

std::vector<std::string> statementKeywords() {
    std::vector<std::string> words = settingKeywords();
    words.insert(words.end(), {"minimize", "maximize", "subject to", "minimizar", "maximizar", "sujeito a",
                               "minimalizujte", "maximalizujte"});
    return words;
}

std::vector<std::string> settingKeywords() {
    std::vector<std::string> words;
    for (const Setting* setting : allSettings()) {
        words.emplace_back(setting->keyword);
    }
    return words;
}

std::vector<std::string> methodKeywords() {
    std::vector<std::string> words;
    for (const Method* method : allMethods()) {
        words.emplace_back(method->keyword);
    }
    return words;
}

std::vector<std::string> choiceKeywords(const Setting& setting) {
    std::vector<std::string> words;
    words.reserve(setting.choices.size());
    for (const Setting::Choice& choice : setting.choices) {
        words.emplace_back(choice.keyword);
    }
    return words;
}

} // namespace zigzag::reading
