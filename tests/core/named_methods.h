#pragma once

#include "core/methods/catalogue.h"

#include <algorithm>
#include <stdexcept>

namespace zigzag {

// Each throws, which fails the test, if nothing has the keyword.

inline const Method* methodNamed(std::string_view keyword) {
    const Method* method = findMethod(keyword);
    return method != nullptr ? method : throw std::invalid_argument("no such method");
}

inline const Setting& settingNamed(std::string_view keyword) {
    const auto found = std::find_if(allSettings().begin(), allSettings().end(),
                                    [&](const Setting* setting) { return setting->keyword == keyword; });
    return found != allSettings().end() ? **found : throw std::invalid_argument("no such setting");
}

} // namespace zigzag
