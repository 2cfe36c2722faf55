#pragma once

#include "core/problem/problem.h"

#include <string_view>
#include <vector>

namespace zigzag {

/// What the reader, the writer and the changes need to know of a setting.
struct SettingTraits {
    Setting setting;
    std::vector<std::string_view> aliases; ///< Other words for it, without accents.
    std::vector<Method> methods;           ///< Those that have it. None, if it is about the whole problem.
    void (*copy)(const Settings& from, Settings& to) = nullptr; ///< Null if no method has it.
    bool isFreeText = false; ///< Its value is the rest of the line, just as typed.

    bool belongsTo(Method method) const;
};

/// Every setting, in the order in which they are written.
const std::vector<SettingTraits>& settingTable();
const SettingTraits& traitsOf(Setting setting);

Settings defaultSettings(const Problem& problem);
std::vector<Method> defaultMethods(const Problem& problem);

} // namespace zigzag
