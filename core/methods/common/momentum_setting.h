#pragma once

#include "core/problem/setting.h"

namespace zigzag {

/// β: how much of the last step, or of the past gradients, is carried on.
inline const Setting momentumSetting{
    .keyword = "momentum",
    .kind = Setting::Kind::Number,
    .aliases = {"momento", "setrvacnost"},
    .label = PHRASE("Settings", "Momentum β"),
    .inRunName = verbatim("β = %1"),
    .hint = PHRASE("Settings", "Type a number between 0 and 1."),
    .range = {.includesLow = true, .high = 1},
    .unset = {"automatic", PHRASE("Settings", "automatic, or a number"), PHRASE("Settings", "automatic β")},
};

} // namespace zigzag
