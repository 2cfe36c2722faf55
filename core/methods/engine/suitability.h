#pragma once

#include "core/problem/input_error.h"
#include "core/problem/problem.h"

#include <optional>

namespace zigzag {

/// Why a method cannot run on a problem.
struct Unsuitability {
    InputFault fault;
    Setting setting; ///< The one to change; `Methods` if it is the method itself.
    std::vector<std::string> arguments;
};

/// For settings whose sizes already agree with the problem.
std::optional<Unsuitability> whyUnsuitable(const Problem& problem, Method method, const Settings& settings);

/// Whether these are n independent vectors of n entries.
bool areDirections(const std::vector<Vector>& directions, Index n);

} // namespace zigzag
