#pragma once

#include "core/language/scanning/scanning.h"
#include "core/methods/catalogue.h"

#include <optional>

namespace zigzag::reading {

/// No name of a setting and no label is longer, so nothing needs to look further ahead for one.
constexpr std::size_t longestKey = 40;

// The keywords, in English, Portuguese and Czech. Each function moves `rest` past what it finds.
bool takeAnyPhrase(Text& rest, std::initializer_list<Text> phrases);
std::optional<Goal> takeGoal(Text& rest);
bool takeSubjectTo(Text& rest);
const Setting* takeSettingName(Text& rest);
struct NamedMethod {
    const Method* method = nullptr;
    const NamedVariant* variant = nullptr; ///< If the name makes one of its choices too.
};
/// Also takes the words around the name, as in "the method of steepest descent".
std::optional<NamedMethod> takeMethod(Text& rest);
/// The place of the choice whose keyword or alias is all of the text.
std::optional<int> choiceNamed(const Setting& setting, Text text);
bool isAnyOf(Text value, std::initializer_list<Text> phrases);
/// Whether a goal or a "subject to" is spelt in a language that has the decimal comma.
bool isPortugueseOrCzech(Text keyword);

/// The candidate of which the word is most likely a misspelling, if any is close.
std::optional<std::string> likelySpelling(Text word, const std::vector<std::string>& candidates);
/// The keywords with which a statement can start, for `likelySpelling`.
std::vector<std::string> statementKeywords();
std::vector<std::string> settingKeywords();
std::vector<std::string> methodKeywords();
std::vector<std::string> choiceKeywords(const Setting& setting);

} // namespace zigzag::reading
