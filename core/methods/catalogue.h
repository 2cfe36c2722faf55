#pragma once

#include "core/methods/engine/method.h"

namespace zigzag {

/// Every method, in the order in which they are offered.
const std::vector<const Method*>& allMethods();
/// The same, with each family together.
std::vector<std::vector<const Method*>> methodsByFamily();
/// Null if no method has this keyword.
const Method* findMethod(std::string_view keyword);
/// Those that run where a problem names none.
std::vector<const Method*> defaultMethods(const Problem& problem);
/// The one that goes on to x* where the runs have stopped short of it.
const Method& methodForTarget(const Problem& problem);

/// Every setting, those of the methods included, in the order in which they are written.
const std::vector<const Setting*>& allSettings();

} // namespace zigzag
