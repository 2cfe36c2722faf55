#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/setting_hints.h"
#include "core/problem/standard_form.h"

namespace zigzag::reading {

/// Reads the values of the settings that steer a run, for one problem.
class SettingValueReader {
public:
    SettingValueReader(const Problem& problem, const Scope& scope) : problem_(problem), scope_(scope) {}

    void read(const Setting& setting, Text value, Settings& settings);

private:
    std::optional<SettingValue> readBasis(Text value);

    const Problem& problem_;
    const Scope& scope_;
    std::optional<StandardForm> standardForm_; ///< Made when first needed.
};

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
