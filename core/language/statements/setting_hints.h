#pragma once

#include "core/language/scanning/scanning.h"

namespace zigzag::reading {

/// Refuses a name that is no setting, and offers the one that the name and the value point to.
[[noreturn]] void refuseUnknownSetting(Text key, Text value);
/// Refuses a word that is none of the choices, and offers the nearest.
[[noreturn]] void refuseChoice(Text word, const std::vector<std::string>& choices);

} // namespace zigzag::reading
