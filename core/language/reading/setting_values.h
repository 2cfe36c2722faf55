#pragma once

#include "core/language/scanning/scanning.h"
#include "core/problem/standard_form.h"

namespace zigzag::reading {

/// Reads the values of the settings that steer a run, for one problem.
class SettingValueReader {
public:
    explicit SettingValueReader(const Problem& problem) : problem_(problem) {}

    void read(const Setting& setting, Text value, Settings& settings);

private:
    std::optional<SettingValue> readBasis(Text value);

    const Problem& problem_;
    std::optional<StandardForm> standardForm_; ///< Made when first needed.
};

/// Refuses a word that is none of the choices, with the nearest as a hint.
[[noreturn]] void refuseChoice(Text word, const std::vector<std::string>& choices);

bool isAnyOf(Text value, std::initializer_list<Text> phrases);

/// The choice whose keyword was typed.
template <typename Choice, std::size_t count>
Choice readChoice(Text value, const std::array<Choice, count>& choices) {
    std::vector<std::string> words;
    for (const Choice choice : choices) {
        if (isAnyOf(value, {keyword(choice)})) {
            return choice;
        }
        words.emplace_back(keyword(choice));
    }
    refuseChoice(value, words);
}

} // namespace zigzag::reading
