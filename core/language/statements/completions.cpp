#include "core/language/statements/completions.h"

#include "core/language/scanning/vocabulary.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace reading;
using Words = std::vector<std::string>;

Words settingHeads(const Method* method) {
    Words words;
    for (const Setting* setting : allSettings()) {
        if (method == nullptr || method->has(*setting)) {
            words.push_back(std::string(setting->keyword) + ": ");
        }
    }
    return words;
}

template <typename Choices>
Words keywordsOf(const Choices& choices) {
    Words words;
    for (const auto choice : choices) {
        words.emplace_back(keyword(choice));
    }
    return words;
}

Words valuesOf(const Setting& setting) {
    switch (setting.kind) {
    case Setting::Kind::Methods:
        return methodKeywords();
    case Setting::Kind::View:
        return keywordsOf(allViews);
    case Setting::Kind::Show:
        return keywordsOf(allOverlays);
    default:
        break;
    }
    Words words = choiceKeywords(setting);
    for (std::string& word : words) {
        word += setting.kind == Setting::Kind::Stop ? " < " : "";
    }
    if (!setting.unset.keyword.empty()) {
        words.emplace_back(setting.unset.keyword);
    }
    return words;
}

/// In the brackets after a method's name.
Words ownWords(Text list, std::size_t opening) {
    Text name = list.substr(0, opening);
    name.remove_prefix(name.find_last_of(",;)") + 1);
    const auto named = takeMethod(name);
    Text own = list.substr(list.find_last_of("(;") + 1);
    if (named && trimmed(own).empty()) {
        return settingHeads(named->method);
    }
    const Setting* setting = takeSettingName(own);
    return setting != nullptr && trimmed(own) == ":" ? valuesOf(*setting) : Words();
}

/// After "A =", "b =" or "b = A*". Nothing after anything else.
Words generatorsAfter(Text ahead) {
    const Words vectors{"ones", "random", "linspace(", "load(\""};
    if (Text rest = ahead; take(rest, "A") && take(rest, "=")) {
        if (take(rest, "diag(")) {
            return rest.empty() || rest == "[" ? Words{"linspace("} : Words();
        }
        return rest.empty()
                   ? Words{"load(\"", "poisson1d(", "poisson2d(", "poisson3d(", "hilbert(", "diag(", "eye("}
                   : Words();
    }
    return take(ahead, "b") && take(ahead, "=") && (ahead.empty() || trimmed(ahead) == "A*") ? vectors
                                                                                             : Words();
}

/// `ahead` is the line before the word.
Words wordsAfter(Text ahead) {
    if (ahead.empty()) {
        Words words{"minimize ", "maximize ", "subject to", "where "};
        const Words heads = settingHeads(nullptr);
        words.insert(words.end(), heads.begin(), heads.end());
        return words;
    }
    const Setting* setting = takeSettingName(ahead);
    if (setting == nullptr || !take(ahead, ":")) {
        return {};
    }
    const bool isList = setting->kind == Setting::Kind::Methods || setting->kind == Setting::Kind::Show;
    if (const std::size_t opening = ahead.rfind('(');
        opening != nowhere && ahead.find(')', opening) == nowhere) {
        return setting->kind == Setting::Kind::Methods ? ownWords(ahead, opening) : Words();
    }
    return ahead.empty() || (isList && ahead.ends_with(',')) ? valuesOf(*setting) : Words();
}

} // namespace

Completions completionsAfter(std::string_view line) {
    std::size_t begin = line.size();
    while (begin > 0 && (isLatin(line[begin - 1]) || line[begin - 1] == '-')) {
        --begin;
    }
    // The digit of "poisson2" belongs to the word.
    if (const std::size_t stem = line.rfind("poisson");
        stem != nowhere && line.substr(stem).find_first_of("( ") == nowhere) {
        begin = stem;
    }
    const std::string typed = lowered(line.substr(begin));
    const Text ahead = trimmed(line.substr(0, begin));
    // One letter at the start of a line is more often a variable.
    if (line.find('#') != nowhere || (ahead.empty() && typed.size() < 2) ||
        (typed.empty() && !isOneOf(lastOf(line), " ("))) {
        return {};
    }
    // Most matrices are typed out, so their generators wait for a first letter.
    Words words = typed.empty() ? Words() : generatorsAfter(ahead);
    if (words.empty()) {
        words = wordsAfter(ahead);
    }
    std::erase_if(words, [&](const std::string& word) { return !word.starts_with(typed); });
    const bool isWhole = std::any_of(words.begin(), words.end(), [&](const std::string& word) {
        return word.find_first_not_of(": <", typed.size()) == nowhere;
    });
    return isWhole ? Completions() : Completions{typed.size(), std::move(words)};
}

} // namespace zigzag
