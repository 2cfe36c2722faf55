#pragma once

#include <functional>

namespace zigzag {

/// Asked often during a long computation; true abandons it.
using Cancelled = std::function<bool()>;
/// Told often what share of a long computation is done, from 0 to 1; false abandons it.
using Proceed = std::function<bool(double share)>;

inline bool alwaysProceed(double /*share*/) {
    return true;
}

} // namespace zigzag
