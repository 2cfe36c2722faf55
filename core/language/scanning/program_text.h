#pragma once

#include "core/language/scanning/scanning.h"

#include <optional>

namespace zigzag::reading {

/// What stands in the normalised text for so many bytes of the source.
struct Respelling {
    std::string spelling;
    std::size_t length = 0;
};

/// A name as programs have them, such as "x0" or "max_iter".
bool isIdentifier(Text text);

/// What a MATLAB script, a Python notebook, R or Wolfram has around the mathematics, at the start of a
/// statement. Imports, `clc`, prompts and the line that solves the system say nothing, and the head of a
/// function becomes `f(x) =`.
std::optional<Respelling> programStatement(Text source);
/// Python's `lambda x, y:` as MATLAB's `@(x, y)`.
std::optional<Respelling> lambdaHead(Text source);

} // namespace zigzag::reading
