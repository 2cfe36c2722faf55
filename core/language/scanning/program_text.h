#pragma once

#include "core/language/scanning/scanning.h"

#include <optional>

namespace zigzag::reading {

/// What stands in the normalised text for so many bytes of the source.
struct Respelling {
    std::string spelling;
    std::size_t length = 0;
};

/// What a MATLAB script or a Python notebook has around the mathematics, at the start of a statement:
/// imports, `clc`, prompts and the line that solves the system say nothing, and `def f(x): return` is `f(x)
/// =`.
std::optional<Respelling> programStatement(Text source);
/// Python's `lambda x, y:` as MATLAB's `@(x, y)`.
std::optional<Respelling> lambdaHead(Text source);

} // namespace zigzag::reading
