#pragma once

#include "core/problem/reading/scanning.h"
#include "core/problem/standard_form.h"

namespace zigzag::reading {

/// Reads the values of the settings that steer a run, for one problem.
class SettingValueReader {
public:
    explicit SettingValueReader(const Problem& problem) : problem_(problem) {}

    void read(Setting setting, Text value, Settings& settings);

private:
    std::optional<std::vector<Index>> readBasis(Text value);

    const Problem& problem_;
    std::optional<StandardForm> standardForm_; ///< Made when first needed.
};

/// Refuses a word that is none of the choices, with the nearest as a hint.
[[noreturn]] void refuseChoice(Text word, const std::vector<std::string>& choices);

} // namespace zigzag::reading
