#include "core/language/statements/setting_hints.h"

#include "core/language/formulas/numerals.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/statement_heads.h"

#include <algorithm>
#include <functional>

namespace zigzag::reading {
namespace {

/// Whether the value could hardly belong to another setting.
bool isTypicalOf(const Setting& setting, Text value) {
    const bool isChoice =
        isLatin(at(value, 0)) && choiceNamed(setting, trimmed(value.substr(0, value.find('<'))));
    return isChoice || (&setting == &setting::methods && takeMethod(value)) ||
           (&setting == &setting::start && !value.empty() && startsList(value));
}

bool mayBeOf(const Setting& setting, Text value) {
    switch (setting.kind) {
    case Setting::Kind::StepLimit:
        return value.find_first_not_of("0123456789") == nowhere;
    case Setting::Kind::Number:
        return startsNumber(value);
    case Setting::Kind::Interval:
    case Setting::Kind::Simplex:
    case Setting::Kind::Matrix:
        return !value.empty() && startsList(value);
    case Setting::Kind::Stop:
        return startsNumber(value) || value.find('<') != nowhere || isTypicalOf(setting, value);
    default:
        return setting.choices.empty() ? setting.kind != Setting::Kind::Methods || isTypicalOf(setting, value)
                                       : choiceNamed(setting, value).has_value();
    }
}

bool hasWord(Text name, const std::string& word) {
    const std::vector<Text> words = splitOutsideBrackets(name, " -", longestKey);
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::optional<std::string> likelySetting(Text key, Text value) {
    const std::string word = lowered(key);
    const auto anyAlias = [](const Setting& setting, auto test) {
        return std::any_of(setting.aliases.begin(), setting.aliases.end(), test);
    };
    const auto isNear = [&](Text name) { return likelySpelling(key, {std::string(name)}).has_value(); };
    // From the surest sign to the least sure.
    const std::vector<std::function<bool(const Setting&)>> signs{
        [&](const Setting& setting) { return hasWord(setting.keyword, word); },
        [&](const Setting& setting) {
            return anyAlias(setting, [&](Text alias) { return hasWord(alias, word); });
        },
        [&](const Setting& setting) { return isNear(setting.keyword); },
        [&](const Setting& setting) { return anyAlias(setting, isNear); },
        [&](const Setting& setting) { return isTypicalOf(setting, value); }};
    for (const auto& sign : signs) {
        for (const Setting* setting : allSettings()) {
            if (sign(*setting) && mayBeOf(*setting, value)) {
                return std::string(setting->keyword);
            }
        }
    }
    return likelySpelling(key, statementKeywords());
}

} // namespace

void refuseUnknownSetting(Text key, Text value) {
    if (const auto keyword = likelySetting(key, value)) {
        refuseAndOffer(InputFault::MisspeltWord, key, *keyword);
    }
    refuse(InputFault::UnknownSetting, key, {joined(settingKeywords())});
}

void refuseChoice(Text word, const std::vector<std::string>& choices) {
    if (const auto spelling = likelySpelling(word, choices)) {
        refuseAndOffer(InputFault::MisspeltWord, word, *spelling);
    }
    refuse(InputFault::UnknownChoice, word, {joined(choices)});
}

} // namespace zigzag::reading
