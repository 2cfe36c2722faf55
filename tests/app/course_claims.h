#pragma once

#include "core/run/solution.h"

#include <map>

namespace zigzag {

/// Checks what the caption of an example says.
using Claim = std::function<void(const Solution&)>;

/// By title, for the examples on line searches, curvature, momentum, splitting and direct search.
std::map<std::string, Claim> courseClaims();

/// The same for those on KKT, feasible directions, penalties and barriers.
std::map<std::string, Claim> wallClaims();

/// The same for those on CG's polynomial and large systems.
std::map<std::string, Claim> largeClaims();

} // namespace zigzag
